import { diffArrays, diffWordsWithSpace } from "diff";
import type { HistoryEntry } from "../../api/events";
import type { Table } from "../../api/list";
import { FIELDS, pathOf, recordOf, TABLES, TEXTS, type Content, type Row } from "../content";

export type Difference = { readonly kind: "changed"; readonly was: string } | { readonly kind: "added" | "moved" };

export interface Comparison {
  /** By path. A whole row's has an empty column. */
  readonly differences: ReadonlyMap<string, Difference>;
  readonly gone: Readonly<Record<Table, readonly Row[]>>;
}

export function compare(before: Content, after: Content): Comparison {
  const differences = new Map<string, Difference>();
  const note = (path: string, was = "", now = "") => {
    if (was !== now) differences.set(path, { kind: "changed", was });
  };
  for (const field of FIELDS) note(field, before.fields[field], after.fields[field]);
  for (const text of TEXTS) note(text, before.texts[text], after.texts[text]);

  const gone = recordOf(TABLES, (table) => {
    const earlier = new Map(before.tables[table].map((row) => [row.id, row]));
    const ids = after.tables[table].map(({ id }) => id);
    const outOfPlace = diffArrays([...earlier.keys()], ids).flatMap((run) => (run.added ? run.value : []));
    for (const row of outOfPlace) {
      differences.set(pathOf({ table, row, column: "" }), { kind: earlier.has(row) ? "moved" : "added" });
    }
    for (const { id: row, cells } of after.tables[table]) {
      const was = earlier.get(row)?.cells ?? cells;
      for (const column in { ...was, ...cells }) {
        // Which of the worksheet's needs a row answers is on no form, and has no words.
        if (column !== "need") note(pathOf({ table, row, column }), was[column], cells[column]);
      }
    }
    return before.tables[table].filter(({ id }) => !ids.includes(id));
  });
  return { differences, gone };
}

export type Words = NonNullable<HistoryEntry["diff"]>;

/** Past this many differing words, a text counts as rewritten: working out more would hold up the typist. */
const MOST_EDITS = 400;

export function wordDifference(before: string, after: string): Words {
  const runs = diffWordsWithSpace(before, after, { maxEditLength: MOST_EDITS });
  return (
    runs?.map(({ added, removed, value }) => ({
      kind: added ? "added" : removed ? "removed" : "same",
      text: value,
    })) ?? [
      { kind: "removed", text: before },
      { kind: "added", text: after },
    ]
  );
}
