import {
  pathOf,
  TABLES,
  textPlace,
  type Cells,
  type Content,
  type ContentEvent,
  type Place,
  type Row,
  type RowAddress,
  type TextPath,
} from "../../content/content";
import { foresee, isValueEdit, type Edit } from "../edits";
import type { Change } from "../text/change";

/** What takes one edit back. `followers` are the rows that stood below its row, the nearest first. */
export type Reversal = { readonly overtaken?: true } & (
  | { readonly kind: "value"; readonly place: Place; readonly from: string; readonly to: string }
  | { readonly kind: "text"; readonly field: TextPath; readonly change: Change }
  | ({ readonly kind: "remove" | "restore"; readonly cells: Cells; readonly followers: readonly string[] } & RowAddress)
  | ({ readonly kind: "order"; readonly followers: readonly string[] } & RowAddress)
  /** A move is also the other list's edit, which this one cannot take back. */
  | ({ readonly kind: "move" } & RowAddress)
);

/** How to take `edit` back, after it was made to `content`. */
export function reversalsOf(content: Content, edit: Edit): Reversal[] {
  if (isValueEdit(edit)) {
    const place = "field" in edit ? { field: edit.field } : { table: edit.table, row: edit.row, column: edit.column };
    return [{ kind: "value", place, from: edit.value, to: edit.previous }];
  }
  if (edit.type === "MoveResource") return [{ kind: "move", table: "resources", row: edit.row }];
  if (edit.type === "ReorderRow") {
    const { table, row } = edit;
    return [{ kind: "order", table, row, followers: followersOf(content.tables[table], row) }];
  }
  const after = foresee(content, edit);
  return TABLES.flatMap((table): Reversal[] => {
    const [was, now] = [content.tables[table].find(hasId(edit.row)), after.tables[table].find(hasId(edit.row))];
    const address = { table, row: edit.row };
    if (was && now) return changedCells(address, was, now);
    const followers = followersOf(content.tables[table], edit.row);
    const row = was ?? now;
    return row ? [{ kind: was ? "restore" : "remove", ...address, cells: row.cells, followers }] : [];
  });
}

export const hasId = (id: string) => (row: Row) => row.id === id;

function followersOf(rows: readonly Row[], row: string): string[] {
  const index = rows.findIndex(hasId(row));
  return index < 0 ? [] : rows.slice(index + 1).map(({ id }) => id);
}

function changedCells(address: RowAddress, was: Row, now: Row): Reversal[] {
  return Object.keys({ ...was.cells, ...now.cells }).flatMap((column) => {
    const [from = "", to = ""] = [now.cells[column], was.cells[column]];
    return from === to ? [] : [{ kind: "value", place: { ...address, column }, from, to }];
  });
}

/** A field's name, `table/row/column`, or `table/row/` for a whole row. */
export function pathOfReversal(reversal: Reversal): string {
  if (reversal.kind === "value") return pathOf(reversal.place);
  return reversal.kind === "text" ? reversal.field : pathOf({ ...reversal, column: "" });
}

/** Whether making the reversal would now take back something of what someone else's `event` did. */
export function isOvertakenBy(reversal: Reversal, event: ContentEvent): boolean {
  const path = pathOfReversal(reversal);
  const removes = (table: string, row: unknown) =>
    reversal.kind === "remove" && reversal.table === table && reversal.row === row;
  switch (event.type) {
    case "FieldChanged":
      return path === event.data.field;
    case "CellChanged":
      return path === pathOf(event.data) || removes(event.data.table, event.data.row);
    case "TextChanged":
      return removes("resources", event.data.row);
    case "RowReordered":
      return reversal.kind === "order" && path === pathOf({ ...event.data, column: "" });
    case "RowAdded":
      return removes("resources", event.data.cells.owner) || path.startsWith(pathOf({ ...event.data, column: "" }));
    case "RowRemoved":
    case "RowRestored":
      return path.startsWith(pathOf({ ...event.data, column: "" }));
  }
}

/** The row that must be on the list for the reversal to be made, if there is one. */
export function rowNeededBy(reversal: Reversal): RowAddress | undefined {
  if (reversal.kind === "value") return "row" in reversal.place ? reversal.place : undefined;
  if (reversal.kind !== "text") return reversal.kind === "restore" ? undefined : reversal;
  const { row } = textPlace(reversal.field);
  return typeof row === "string" ? { table: "resources", row } : undefined;
}
