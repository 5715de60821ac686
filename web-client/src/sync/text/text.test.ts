import fc from "fast-check";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { apply, canonical, compose, difference, follow, invert, splitsPair, type Change } from "./change";
import { checksum } from "./checksum";
import { clean, cleanSplice } from "./clean";
import { transform } from "./transform";

const seeded = { seed: 204, numRuns: 1000 };
const words = fc.string({ unit: fc.constantFrom("a", "b", "é", "\n", "🔥", "🚒"), maxLength: 12 });

function changesTo(text: string): fc.Arbitrary<Change> {
  const offset = fc.nat(text.length).filter((at) => !splitsPair(text, at));
  return fc.array(fc.tuple(offset, offset, words), { maxLength: 3 }).map((splices) => {
    const offsets = splices.flatMap(([from, to]) => [from, to]).sort((a, b) => a - b);
    return canonical(splices.map(([, , insert], i) => ({ from: offsets[2 * i]!, to: offsets[2 * i + 1]!, insert })));
  });
}

test("typescript_transforms_as_java_does", () => {
  type Vector = Record<"text" | "result" | "checksum", string> &
    Record<"earlier" | "later" | "earlierAfter" | "laterAfter", Change>;
  const file = new URL("../../../../domain/src/test/resources/text-vectors.json", import.meta.url);
  const vectors = JSON.parse(readFileSync(file, "utf8")) as Vector[];
  expect(vectors.length).toBeGreaterThan(50);
  for (const { text, earlier, later, earlierAfter, laterAfter, result, checksum: sum } of vectors) {
    expect(transform(earlier, later)).toEqual({ earlierAfter, laterAfter });
    expect(apply(apply(text, earlier), laterAfter)).toBe(result);
    expect(checksum(result)).toBe(sum);
  }
});

test("two_changes_give_the_same_text_in_either_order", () => {
  const rivals = words.chain((text) => fc.tuple(fc.constant(text), changesTo(text), changesTo(text)));
  fc.assert(
    fc.property(rivals, ([text, earlier, later]) => {
      const { earlierAfter, laterAfter } = transform(earlier, later);
      expect(apply(apply(text, later), earlierAfter)).toBe(apply(apply(text, earlier), laterAfter));
    }),
    seeded,
  );
});

test("a_composed_change_does_what_its_parts_do_and_can_be_taken_back", () => {
  const sequences = words.chain((text) =>
    changesTo(text).chain((first) => fc.tuple(fc.constant(text), fc.constant(first), changesTo(apply(text, first)))),
  );
  fc.assert(
    fc.property(sequences, ([text, first, second]) => {
      const both = compose(first, second);
      expect(apply(text, both)).toBe(apply(apply(text, first), second));
      expect(apply(apply(text, both), invert(text, both))).toBe(text);
    }),
    seeded,
  );
});

test("a_difference_never_splits_a_character", () => {
  fc.assert(
    fc.property(words, words, (before, after) => {
      const change = difference(before, after);
      expect(apply(before, change)).toBe(after);
      expect(change.map((splice) => cleanSplice(before, splice))).toEqual(change);
    }),
    seeded,
  );
});

test("a_caret_keeps_its_place_in_the_words", () => {
  const change = [
    { from: 0, to: 0, insert: "abc" },
    { from: 5, to: 9, insert: "" },
  ];
  expect([0, 2, 7, 10].map((offset) => follow(offset, change))).toEqual([3, 5, 8, 9]);
});

test("pasted_text_is_made_acceptable", () => {
  expect(clean("a\r\nb\rc\vd\u0000\u007f\te\ud83d 🔥")).toBe("a\nb\nc\nd\te\uFFFD 🔥");
  expect(clean("\uF0B7\tHold\r\n\uF0A7\tMop up")).toBe("•\tHold\n•\tMop up");
  expect(cleanSplice("🔥", { from: 1, to: 2, insert: "\ude92" })).toEqual({ from: 0, to: 2, insert: "🚒" });
});
