import { FIELDS, TABLES, TEXTS, type Content, type Row } from "./content";

/** The name, typed as one of `names`, if it is one. */
export const among = <Name extends string>(names: readonly Name[], name: string) => names.find((each) => each === name);

/** A path is a field's name, `table/row/column`, or `table/row/` for a whole row. */
export const columnOf = (path: string) => path.slice(path.lastIndexOf("/") + 1);

/** The row that a path leads into, if it is on the list. */
export function rowAt(content: Content, path: string): Row | undefined {
  const [first = "", id] = path.split("/");
  const table = among(TABLES, first);
  return table && content.tables[table].find((row) => row.id === id);
}

/** Undefined where the list has no such field, or the row is not on it. */
export function valueOf(content: Content, path: string): string | undefined {
  const [field, text, column] = [among(FIELDS, path), among(TEXTS, path), columnOf(path)];
  if (field) return content.fields[field];
  if (text) return content.texts[text];
  const row = column ? rowAt(content, path) : undefined;
  return row && (row.cells[column] ?? "");
}
