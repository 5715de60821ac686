import { expect, test } from "vitest";
import { foresee, replace, type Edit } from "../../sync/edits";
import { ModelServer } from "../../sync/ModelServer";
import type { Content } from "../content";
import { compare } from "./differences";

const table = "resources";
const add = (row: string): Edit => ({ type: "AddRow", table, row, cells: { leader: row } });
const after = (content: Content, ...edits: Edit[]) => edits.reduce(foresee, content);
const approved = after(new ModelServer().content, add("r2"), add("r3"), add("r4"));

test("a_correction_marks_what_was_changed_added_moved_and_removed_and_nothing_else", () => {
  const { differences, gone } = compare(
    approved,
    after(
      approved,
      replace({ field: "division" }, "", "A"),
      replace({ table, row: "r2", column: "leader" }, "r2", ""),
      { type: "ReleaseResource", row: "r3" },
      { type: "ReorderRow", table, row: "r4", before: "r1" },
      add("r5"),
    ),
  );
  expect(Object.fromEntries(differences)).toEqual({
    division: { kind: "changed", was: "" },
    "resources/r2/leader": { kind: "changed", was: "r2" },
    "resources/r4/": { kind: "moved" },
    "resources/r5/": { kind: "added" },
  });
  expect(gone.resources.map(({ id }) => id)).toEqual(["r3"]);
});

test("a_cell_that_was_filled_and_emptied_again_is_no_difference", () => {
  const place = { table, row: "r2", column: "notes" } as const;
  const corrected = after(approved, replace(place, "", "Late"), replace(place, "Late", ""));
  expect(compare(approved, corrected).differences.size).toBe(0);
});
