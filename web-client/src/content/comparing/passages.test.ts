import { expect, test } from "vitest";
import { wordDifference } from "./differences";
import { passages } from "./passages";

const read = (before: string, after: string) =>
  passages(wordDifference(before, after)).map(({ kind, text }) => `${kind}:${text}`);

test("a rewritten passage reads as the old words and then the new", () => {
  expect(read("Anchor at the saddle today.", "Carry line to rocks today.")).toEqual([
    "removed:Anchor at the saddle",
    "added:Carry line to rocks",
    "same: today.",
  ]);
});

test("changes with real words between them stay apart", () => {
  expect(read("Go north along the ridge", "Go south along the creek")).toEqual([
    "same:Go ",
    "removed:north",
    "added:south",
    "same: along the ",
    "removed:ridge",
    "added:creek",
  ]);
});

test("a place that two different orders both name does not cut them into pieces", () => {
  expect(
    read("Fire if winds allow along Route 9 starting by 0900", "Hold and grid beside Route 9 until relieved"),
  ).toEqual([
    "removed:Fire if winds allow along Route 9 starting by 0900",
    "added:Hold and grid beside Route 9 until relieved",
  ]);
});
