import { use } from "react";
import { pathOf } from "../../sync/content";
import { Editing } from "../form/editing";
import type { CellProps } from "./Cell";
import { Marked } from "./Marked";
import { save } from "./useDraft";

/** A cell that is ticked or not. */
export function Tick({ place, label, value, mark }: CellProps) {
  const editor = use(Editing);
  return (
    <Marked place={place} mark={mark}>
      <label className="tick">
        <input
          type="checkbox"
          data-path={pathOf(place)}
          aria-label={label}
          aria-readonly={!editor || editor.locked}
          checked={value === "true"}
          onChange={({ target }) => {
            if (editor?.locked === false) save(editor.sync, place, value, target.checked ? "true" : "");
          }}
          onFocus={() => editor?.announcer.focus(pathOf(place))}
          onBlur={() => editor?.announcer.focus(null)}
        />
      </label>
    </Marked>
  );
}
