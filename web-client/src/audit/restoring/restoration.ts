import type { ListEdit } from "../../api/commands";
import type { Table } from "../../api/list";
import { ATTACHMENT_TEXTS, FIELDS, findRow, type Content, type Row } from "../../content/content";
import { among, valueOf } from "../../content/paths";
import { difference } from "../../sync/text/change";

/** Something that a list once said: a field's value, or a whole row. */
export type Restoration =
  { readonly path: string; readonly value: string } | { readonly table: Table; readonly row: Row };

/** The ordinary edit that makes the list, which is at `version`, say it again; or why there is none. */
export function editFor(restoration: Restoration, content: Content, version: number): ListEdit | "same" | "noRow" {
  if ("row" in restoration) return rowEdit(restoration.table, restoration.row, content);
  const { path, value } = restoration;
  const previous = valueOf(content, path);
  if (previous === undefined) return "noRow";
  if (previous === value) return "same";
  const typing = { baseVersion: version, changes: [...difference(previous, value)] };
  if (path === "workAssignment") return { type: "ChangeWorkAssignment", ...typing };
  if (path === "specialInstructions") return { type: "ChangeSpecialInstructions", ...typing };
  const field = among(FIELDS, path);
  if (field) return { type: "ChangeField", field, previous, value };
  const [table, row = "", column = ""] = path.split("/");
  const text = among(ATTACHMENT_TEXTS, column);
  if (text) return { type: "ChangeAttachmentText", row, field: text, ...typing };
  return { type: "ChangeCell", table: table as Table, row, column, previous, value };
}

function rowEdit(table: Table, { id: row, cells }: Row, content: Content): ListEdit | "same" {
  if (content.tables[table].some(({ id }) => id === row)) return "same";
  if (findRow(content, { table, row })) return { type: "RestoreRow", table, row };
  // A row of another period. One from the roster is filled from it afresh, as when it is picked.
  const { resource, notes } = cells;
  if (resource) return { type: "AssignResource", row, resource, notes };
  const copied = Object.entries(cells).filter(([column]) => column !== "briefed" && column !== "need");
  return { type: "AddRow", table, row, cells: Object.fromEntries(copied) };
}
