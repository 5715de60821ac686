import type { ShortField } from "../api/list";
import {
  evolve,
  valueAt,
  type Cells,
  type Content,
  type Place,
  type RowAddress,
  type TextPath,
} from "../content/content";
import type { Change } from "./text/change";

interface Replacement {
  readonly previous: string;
  readonly value: string;
}

export type ValueEdit =
  | ({ type: "ChangeField"; field: ShortField } & Replacement)
  | ({ type: "ChangeCell"; column: string } & RowAddress & Replacement);

/**
 * Any edit but typing in a long text, in the words of its command. `filled` is what the roster is expected to put in
 * the row, and `above` where a restored row is expected to stand: they are shown meanwhile, and never sent.
 */
export type Edit =
  | ValueEdit
  | ({ type: "AddRow"; cells: Cells; before?: string | undefined } & RowAddress)
  | ({ type: "ReorderRow"; before?: string | undefined } & RowAddress)
  | ({ type: "RemoveRow"; cells?: Cells | undefined } & RowAddress)
  | ({ type: "RestoreRow"; above?: string | undefined } & RowAddress)
  | { type: "AssignResource"; row: string; resource: string; filled: Cells }
  | { type: "PickResource"; row: string; resource: string; previous: string; filled: Cells }
  | { type: "MoveResource"; row: string; toList: string; toVersion?: number | undefined }
  | { type: "ReleaseResource"; row: string };

/** A short edit, or typing in a long text. */
export type Deed = Edit | { readonly type: "Typing"; readonly field: TextPath; readonly change: Change };

export function replace(place: Place, previous: string, value: string): ValueEdit {
  return "field" in place
    ? { type: "ChangeField", field: place.field, previous, value }
    : { type: "ChangeCell", table: place.table, row: place.row, column: place.column, previous, value };
}

export function isValueEdit(edit: Edit): edit is ValueEdit {
  return edit.type === "ChangeField" || edit.type === "ChangeCell";
}

/** The row that an edit puts in block 5. */
export function arriving(edit: Edit): string | undefined {
  if (edit.type === "AssignResource") return edit.row;
  return (edit.type === "AddRow" || edit.type === "RestoreRow") && edit.table === "resources" ? edit.row : undefined;
}

/** The row that an edit takes out of block 5. */
export function leaving(edit: Edit): string | undefined {
  if (edit.type === "RemoveRow") return edit.table === "resources" ? edit.row : undefined;
  return edit.type === "MoveResource" || edit.type === "ReleaseResource" ? edit.row : undefined;
}

export function commandFields(edit: Edit): { type: string } {
  const sent = Object.entries(edit).filter(([name]) => name !== "filled" && name !== "above");
  return { ...Object.fromEntries(sent), type: edit.type };
}

/** The content as it will be if the server accepts the edit. */
export function foresee(content: Content, edit: Edit): Content {
  const table = "resources";
  switch (edit.type) {
    case "ChangeField":
      return evolve(content, { type: "FieldChanged", data: edit });
    case "ChangeCell":
      return evolve(content, { type: "CellChanged", data: edit });
    case "AddRow":
      return evolve(content, { type: "RowAdded", data: { ...edit, before: edit.before ?? null } });
    case "ReorderRow":
      return evolve(content, { type: "RowReordered", data: { ...edit, before: edit.before ?? null } });
    case "RemoveRow":
      return evolve(content, { type: "RowRemoved", data: edit });
    case "RestoreRow":
      return evolve(content, { type: "RowRestored", data: { ...edit, before: edit.above ?? null } });
    case "AssignResource":
      return foresee(content, { type: "AddRow", table, row: edit.row, cells: edit.filled });
    case "PickResource": {
      // What was typed stays where the roster has nothing, but what another entry brought does not.
      const linked = valueAt(content, { table, row: edit.row, column: "resource" });
      return Object.entries(edit.filled)
        .filter(([, value]) => value !== "" || (linked !== "" && linked !== edit.resource))
        .reduce((row, [column, value]) => foresee(row, replace({ table, row: edit.row, column }, "", value)), content);
    }
    case "MoveResource":
    case "ReleaseResource":
      return foresee(content, { type: "RemoveRow", table, row: edit.row });
  }
}
