import { expect, test } from "vitest";
import type { OutOfStepList, Update } from "../../api/facts";
import { changeOf, gatherAlike, without } from "./updates";

const retune = (row: string, previous: string): Update => ({
  key: `communications/${row}`,
  source: "radioPlan",
  action: "change",
  table: "communications",
  row,
  label: "Tac 2",
  changes: [{ column: "primary", previous, value: "168.6000" }],
});
const list = (id: string, ...updates: Update[]) => ({ list: id, updates }) as OutOfStepList;
const lists = [
  list("a", retune("r1", "typed by hand")),
  list("b", retune("r2", "168.2000"), retune("r3", "168.2000")),
  list("c", retune("r4", "168.2000")),
];

test("one_change_on_many_lists_is_read_once_and_an_exception_apart", () => {
  expect(gatherAlike(lists).map((alike) => alike.lists.map((each) => each.list))).toEqual([["b", "c"], ["a"]]);
});

test("a_list_whose_every_change_is_left_out_is_not_touched", () => {
  expect(without(lists, new Set([changeOf(retune("any", "168.2000"))]))).toEqual([lists[0]]);
});
