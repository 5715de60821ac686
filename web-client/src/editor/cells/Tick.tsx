import { use, type ReactNode } from "react";
import { pathOf } from "../../content/content";
import { Editing } from "../form/editing";
import type { CellProps } from "./Cell";
import { Marked } from "./Marked";
import { save } from "./useDraft";

/** A cell that is ticked or not. `children` are the words beside its box, if it has any. */
export function Tick({ place, label, value, mark, children }: CellProps & { children?: ReactNode }) {
  const editor = use(Editing);
  return (
    <Marked place={place} mark={mark}>
      <label className="tick">
        <input
          type="checkbox"
          data-path={pathOf(place)}
          aria-label={children ? undefined : label}
          aria-readonly={!editor || editor.locked}
          checked={value === "true"}
          onChange={({ target }) => {
            if (editor?.locked === false) save(editor.sync, place, value, target.checked ? "true" : "");
          }}
          onFocus={() => editor?.announcer.focus(pathOf(place))}
          onBlur={() => editor?.announcer.focus(null)}
        />
        {children}
      </label>
    </Marked>
  );
}
