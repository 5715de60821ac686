import { expect, test } from "vitest";
import { compare } from "../../content/comparing/differences";
import { FIELDS, recordOf, TABLES, TEXTS, type Content, type Row } from "../../content/content";
import { asBaseline } from "./baseline";

const listOf = (preparerName: string, resources: Row[]): Content => ({
  fields: { ...recordOf(FIELDS, () => ""), preparerName },
  texts: recordOf(TEXTS, () => ""),
  tables: { ...recordOf(TABLES, (): Row[] => []), resources },
  removed: recordOf(TABLES, () => []),
});

test("a_briefing_and_a_preparer_are_no_difference_between_two_periods", () => {
  const earlier = listOf("Rosa Vega", [
    { id: "r1", cells: { leader: "Ríos", briefed: "true" } },
    { id: "r2", cells: { leader: "Ito" } },
    { id: "r3", cells: { leader: "Berg", briefed: "true" } },
  ]);
  const later = listOf("", [
    { id: "r1", cells: { leader: "Peña" } },
    { id: "r2", cells: { leader: "Ito", briefed: "true" } },
  ]);
  const { differences, gone } = compare(asBaseline(earlier, later), later);
  expect([...differences.keys()]).toEqual(["resources/r1/leader"]);
  expect(gone.resources).toEqual([{ id: "r3", cells: { leader: "Berg" } }]);
});
