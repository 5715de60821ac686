import type { TextPlace } from "../api/events";
import type { AssignmentList, AttachmentText, ShortField, Table, TextField } from "../api/list";
import { apply, type Change } from "../sync/text/change";

export const FIELDS = [
  "branch",
  "division",
  "group",
  "stagingArea",
  "preparerName",
  "preparerTitle",
  "iapPage",
] as const;
export const TEXTS = ["workAssignment", "specialInstructions"] as const;
export const ATTACHMENT_TEXTS = ["siteInstructions", "siteEnvironment", "siteSafety"] as const;
export const TABLES = ["personnel", "resources", "communications", "supplies", "paragraphs"] as const;

/** As in commands and events, every cell is text, and an empty one may be left out. */
export type Cells = Readonly<Record<string, string>>;

export interface Row {
  readonly id: string;
  readonly cells: Cells;
}

/** What a list says. A change keeps the identity of every part that it does not touch, so that rows can be memoised. */
export interface Content {
  readonly fields: Readonly<Record<ShortField, string>>;
  readonly texts: Readonly<Record<TextField, string>>;
  readonly tables: Readonly<Record<Table, readonly Row[]>>;
  readonly removed: Readonly<Record<Table, readonly Row[]>>;
}

export interface RowAddress {
  readonly table: Table;
  readonly row: string;
}

/** A short field or a cell. `seed` is what the row starts with, if writing in the cell adds it. */
export type Place = { readonly field: ShortField } | (RowAddress & { readonly column: string; readonly seed?: Cells });

/** The name by which checks and presence refer to a place. */
export function pathOf(place: Place): string {
  return "field" in place ? place.field : `${place.table}/${place.row}/${place.column}`;
}

/** Names a long text: block 6 or 7, or one of a 204a's, which is a cell of its row. */
export type TextPath = TextField | `resources/${string}/${AttachmentText}`;

export function textPath(place: TextPlace): TextPath {
  return typeof place.row === "string" ? `resources/${place.row}/${place.field}` : place.field;
}

export function textPlace(path: TextPath): TextPlace {
  const [, row, field] = path.split("/");
  return row === undefined ? { field: path as TextField } : { field: field as AttachmentText, row };
}

/** Every long text that has words in it, those of removed rows included. */
export function writtenTexts({ texts, tables, removed }: Content): Map<TextPath, string> {
  const written = new Map<TextPath, string>();
  for (const field of TEXTS) if (texts[field]) written.set(field, texts[field]);
  for (const { id: row, cells } of [...tables.resources, ...removed.resources]) {
    for (const field of ATTACHMENT_TEXTS) if (cells[field]) written.set(textPath({ field, row }), cells[field]);
  }
  return written;
}

export function textAt(content: Content, path: TextPath): string {
  const place = textPlace(path);
  if (typeof place.row !== "string") return content.texts[place.field];
  return valueAt(content, { table: "resources", row: place.row, column: place.field });
}

/** A removed row takes the text too, so that what was typed in it stays in sight. */
export function withText(content: Content, path: TextPath, text: string): Content {
  const { field, row } = textPlace(path);
  if (typeof row !== "string") return { ...content, texts: { ...content.texts, [field]: text } };
  const among = (tables: Content["tables"]) => ({
    ...tables,
    resources: tables.resources.map((each) =>
      each.id === row ? { id: row, cells: { ...each.cells, [field]: text } } : each,
    ),
  });
  return { ...content, tables: among(content.tables), removed: among(content.removed) };
}

export type ContentEvent =
  | { type: "FieldChanged"; data: { field: ShortField; value: string } }
  | { type: "TextChanged"; data: TextPlace & { changes: Change; checksum: string } }
  | { type: "RowAdded"; data: RowAddress & { cells: Cells; before: string | null } }
  | { type: "CellChanged"; data: RowAddress & { column: string; value: string } }
  | { type: "RowReordered" | "RowRestored"; data: RowAddress & { before: string | null } }
  | { type: "RowRemoved"; data: RowAddress };

const CONTENT_EVENTS: ReadonlySet<string> = new Set<ContentEvent["type"]>([
  "FieldChanged",
  "TextChanged",
  "RowAdded",
  "CellChanged",
  "RowReordered",
  "RowRemoved",
  "RowRestored",
]);

export function changesContent<Event extends { type: string }>(event: Event): event is Event & ContentEvent {
  return CONTENT_EVENTS.has(event.type);
}

export function recordOf<Key extends string, Value>(
  keys: readonly Key[],
  valueOf: (key: Key) => Value,
): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, Value>;
}

export function contentOf(list: AssignmentList): Content {
  return {
    fields: recordOf(FIELDS, (field) => list[field]),
    texts: recordOf(TEXTS, (text) => list[text]),
    tables: recordOf(TABLES, (table) => list[table].map(rowOf)),
    removed: recordOf(TABLES, (table) => list.removed[table].map(rowOf)),
  };
}

function rowOf({ row, ...columns }: { row: string }): Row {
  const filled = Object.entries(columns).filter(([, value]) => value !== null && value !== false && value !== "");
  return { id: row, cells: Object.fromEntries(filled.map(([column, value]) => [column, String(value)])) };
}

export function valueAt(content: Content, place: Place): string {
  if ("field" in place) return content.fields[place.field];
  return findRow(content, place)?.cells[place.column] ?? "";
}

/** A row, whether it is on the list or has been removed. */
export function findRow(content: Content, { table, row }: RowAddress): Row | undefined {
  return content.tables[table].find(({ id }) => id === row) ?? content.removed[table].find(({ id }) => id === row);
}

/** Lenient about rows that are not there, because it also shows edits that the server may yet refuse. */
export function evolve(content: Content, event: ContentEvent): Content {
  if (event.type === "FieldChanged") {
    return { ...content, fields: { ...content.fields, [event.data.field]: event.data.value } };
  }
  if (event.type === "TextChanged") {
    const path = textPath(event.data);
    return withText(content, path, apply(textAt(content, path), event.data.changes));
  }
  const { table, row: id } = event.data;
  const rows = content.tables[table];
  const removed = content.removed[table];
  const row = event.type === "RowAdded" ? { id, cells: event.data.cells } : findRow(content, event.data);
  if (row === undefined) return content;
  const without = (among: readonly Row[]) => among.filter((each) => each.id !== id);
  const withRows = (present: readonly Row[], gone = removed): Content => ({
    ...content,
    tables: { ...content.tables, [table]: present },
    removed: gone === removed ? content.removed : { ...content.removed, [table]: gone },
  });
  switch (event.type) {
    case "CellChanged": {
      const cells = { ...row.cells, [event.data.column]: event.data.value };
      return withRows(rows.map((each) => (each === row ? { id, cells } : each)));
    }
    case "RowReordered":
      return rows.includes(row) ? withRows(insert(without(rows), row, event.data.before)) : content;
    case "RowAdded":
    case "RowRestored":
      return withRows(insert(without(rows), row, event.data.before), without(removed));
    case "RowRemoved":
      return withRows(without(rows), [...without(removed), row]);
  }
}

function insert(rows: readonly Row[], row: Row, before: string | null): readonly Row[] {
  const index = rows.findIndex(({ id }) => id === before);
  return index < 0 ? [...rows, row] : [...rows.slice(0, index), row, ...rows.slice(index)];
}
