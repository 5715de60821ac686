import { use } from "react";
import type { Row } from "../../content/content";
import { rowName, spoken } from "../../content/names";
import { Button } from "../../design/Button";
import { Dialog } from "../../design/Dialog";
import { t } from "../../i18n";
import { fieldName } from "../../i18n/names";
import { Cell, type CellProps } from "../cells/Cell";
import { Marked } from "../cells/Marked";
import { Tick } from "../cells/Tick";
import { useDraft } from "../cells/useDraft";
import { Editing, type Editor } from "../form/editing";
import type { MarkSet } from "../form/marks";

const TYPED = ["reportingPlace", "reportingTime", "dropOff", "pickUp", "equipment", "transport"];
const DETAILS = [...TYPED, "lastWorkDay", "briefed"];

interface Props {
  row: Row;
  marks: MarkSet | undefined;
}

/** A resource's details, spelt out under its notes, where they print. */
export function DetailsLine({ row, marks }: Props) {
  const filled = DETAILS.filter((column) => Boolean(row.cells[column]) || marks?.[column]?.difference);
  if (filled.length === 0) return null;
  return (
    <dl className="details">
      {filled.map((column) => {
        const { difference, setback } = marks?.[column] ?? {};
        return (
          <div key={column} data-changed={difference?.kind} data-unsaved={setback && ""}>
            <dt>{fieldName(column)}</dt>
            <dd>
              {difference?.kind === "changed" && <del>{spoken(column, difference.was)}</del>}{" "}
              {spoken(column, row.cells[column] ?? "")}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

export function DetailsDialog({ row, marks, onClose }: Props & { onClose: () => void }) {
  const editor = use(Editing);
  return (
    <Dialog title={rowName("resources", row)} onClose={onClose}>
      <div className="details-fields">
        {DETAILS.map((column) => {
          const place = { table: "resources", row: row.id, column } as const;
          const cell = { place, label: fieldName(column), value: row.cells[column] ?? "", mark: marks?.[column] };
          return (
            <div key={column} className="entry">
              <span>{cell.label}</span>
              {TYPED.includes(column) && <Cell {...cell} time={column === "reportingTime"} />}
              {column === "lastWorkDay" && editor && <Day {...cell} editor={editor} />}
              {column === "briefed" && <Tick {...cell} />}
            </div>
          );
        })}
      </div>
      <div className="cluster form-actions">
        <Button variant="primary" onPress={onClose}>
          {t("common.done")}
        </Button>
      </div>
    </Dialog>
  );
}

/** Saved on leaving only: while its year is being typed, a day passes through the years 2, 20 and 202. */
function Day({ place, label, value, mark, editor }: CellProps & { editor: Editor }) {
  const draft = useDraft(editor.sync, place, value, (day) => day);
  return (
    <Marked place={place} mark={mark}>
      <input
        type="date"
        className="input"
        max="9999-12-31"
        aria-label={label}
        value={draft.text}
        readOnly={editor.locked}
        onChange={({ target }) => draft.type(target.value, null)}
        onBlur={() => draft.finish()}
      />
    </Marked>
  );
}
