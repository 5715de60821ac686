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
