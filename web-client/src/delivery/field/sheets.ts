import type { FieldSheet } from "../../api/field";
import { changesOf, type Changed } from "../../content/comparing/changed";
import { FIELDS, recordOf, TABLES, TEXTS, type Content } from "../../content/content";
import { pathName } from "../../content/names";
import { t } from "../../i18n";
import { fieldName } from "../../i18n/names";

export function contentOfSheet({ content: { fields, texts, tables } }: FieldSheet): Content {
  return {
    fields: recordOf(FIELDS, (field) => fields[field] ?? ""),
    texts: recordOf(TEXTS, (text) => texts[text] ?? ""),
    tables: recordOf(TABLES, (table) => tables[table] ?? []),
    removed: recordOf(TABLES, () => []),
  };
}

/** What a crew must know of a correction. As on paper, a new order of rows is no change. */
export function corrections(earlier: FieldSheet, later: FieldSheet): Changed[] {
  const [before, after] = [contentOfSheet(earlier), contentOfSheet(later)];
  const unseen = later.maskedChanges.map((path): Changed => ({
    kind: "value",
    path,
    what: placeName(after, path),
    was: "",
    now: t("field.maskedChange"),
  }));
  const seen = changesOf({ ...earlier, content: before }, { ...later, content: after }, placeName);
  return [...seen.filter(({ kind }) => kind !== "moved"), ...unseen];
}

/** The row comes first, as a call sign does, so that its crew knows to listen. */
function placeName(content: Content, path: string): string {
  const [table, row, column] = path.split("/");
  return column ? `${pathName(content, `${table}/${row}/`)}, ${fieldName(column)}` : pathName(content, path);
}
