import { expect, test } from "vitest";
import type { RosterEntry } from "../../api/roster";
import { indexRoster, search } from "./search";

const entry = (requestNumber: string, identifier: string, rest: Partial<RosterEntry> = {}) =>
  ({ requestNumber, identifier, leader: "", type: "", kind: "", status: "", ...rest }) as RosterEntry;

const roster = indexRoster([
  entry("S-1", "Engine oil", { kind: "supply" }),
  entry("E-2", "Engine 7", { status: "released" }),
  entry("C-10", "Cañón Crew", { leader: "José Peña", type: "Type 2 IA" }),
  entry("C-1", "Ridge Hotshots"),
  entry("E-3", "Brush Engine 4"),
  entry("E-4", "Engine 12"),
]);
const found = (typed: string) => search(roster, typed, 8).map(({ requestNumber }) => requestNumber);

test.each(["canon", "PENA jose", "2 ia", "c10"])("%s_finds_the_crew_whatever_the_case_and_accents", (typed) => {
  expect(found(typed)).toEqual(["C-10"]);
});

test("a_whole_request_number_comes_first", () => {
  expect(found("c-1")).toEqual(["C-1", "C-10"]);
});

test("supplies_and_released_resources_come_last", () => {
  expect(found("engine")).toEqual(["E-4", "E-3", "S-1", "E-2"]);
});

test("an_empty_cell_offers_nothing", () => {
  expect(found(" ")).toEqual([]);
});
