import type { Table } from "../api/list";
import { t } from "../i18n";
import { fieldName } from "../i18n/names";
import { formatDay } from "../time/format";
import { isTick } from "./columns";
import { findRow, TABLES, type Content, type Row } from "./content";

/** What people know a row by. */
export function rowName(table: Table, row: Row | undefined): string {
  const { identifier, name, function: purpose, post, description, title } = row?.cells ?? {};
  const named = (
    table === "personnel" ? [name, post && fieldName(post)] : [identifier, name, purpose, description, title]
  ).find(Boolean);
  return named ?? unnamed(table);
}

export function unnamed(table: Table): string {
  return t(`editor.unnamed.${table === "supplies" ? "communications" : table}`);
}

/** Names a field, or `table/row/column`, for someone who is looking elsewhere. */
export function pathName(content: Content, path: string): string {
  const [first = "", row = "", column = ""] = path.split("/");
  const table = TABLES.find((each) => each === first);
  if (table === undefined) return fieldName(first);
  const found = findRow(content, { table, row });
  const owner = found?.cells.owner && findRow(content, { table: "resources", row: found.cells.owner });
  const name = owner
    ? t("attachment.lineOf", { line: rowName(table, found), row: rowName("resources", owner) })
    : rowName(table, found);
  return column === "" ? name : t("editor.cellOf", { column: fieldName(column), row: name });
}

/** A cell's value in words. */
export function spoken(column: string, value: string): string {
  if (isTick(column)) return t(value === "true" ? "editor.yes" : "editor.no");
  if (value === "") return t("editor.empty");
  if (column === "post") return fieldName(value);
  if (column === "channel" || column === "source") return t(`facts.linked.${column}`);
  if (column === "resource") return t("editor.pick.linked");
  return column === "lastWorkDay" ? formatDay(value, "full") : value;
}
