import { expect, test } from "vitest";
import { FIELDS, recordOf, TABLES, type Content } from "../../content/content";
import { editFor } from "./restoration";

const none = recordOf(TABLES, () => []);
const gone = { id: "r2", cells: { identifier: "Dozer 3" } };
const content: Content = {
  fields: { ...recordOf(FIELDS, () => ""), division: "A" },
  texts: { workAssignment: "Hold the ridge.", specialInstructions: "" },
  tables: { ...none, resources: [{ id: "r1", cells: { identifier: "Engine 12", siteSafety: "Snags" } }] },
  removed: { ...none, resources: [gone] },
};

test("a_short_value_names_what_it_replaces_so_that_a_colleagues_later_edit_is_not_overwritten", () => {
  expect(editFor({ path: "division", value: "C" }, content, 9)).toEqual({
    type: "ChangeField",
    field: "division",
    previous: "A",
    value: "C",
  });
  expect(editFor({ path: "resources/r1/leader", value: "Sam" }, content, 9)).toMatchObject({
    type: "ChangeCell",
    row: "r1",
    previous: "",
  });
});

test("a_long_text_changes_only_where_it_differs_so_that_it_merges", () => {
  expect(editFor({ path: "workAssignment", value: "Hold the road." }, content, 9)).toEqual({
    type: "ChangeWorkAssignment",
    baseVersion: 9,
    changes: [{ from: 10, to: 14, insert: "oad" }],
  });
  expect(editFor({ path: "resources/r1/siteSafety", value: "" }, content, 9)).toMatchObject({
    type: "ChangeAttachmentText",
    row: "r1",
  });
});

test("a_row_comes_back_if_the_list_had_it_and_is_otherwise_added_unbriefed", () => {
  const other = { id: "r3", cells: { identifier: "Crew 9", briefed: "true" } };
  expect(editFor({ table: "resources", row: gone }, content, 9)).toMatchObject({ type: "RestoreRow", row: "r2" });
  expect(editFor({ table: "resources", row: other }, content, 9)).toEqual({
    type: "AddRow",
    table: "resources",
    row: "r3",
    cells: { identifier: "Crew 9" },
  });
});

test("nothing_is_sent_for_a_value_that_is_there_or_a_row_that_is_not", () => {
  expect(editFor({ path: "division", value: "A" }, content, 9)).toBe("same");
  expect(editFor({ path: "resources/r2/leader", value: "Sam" }, content, 9)).toBe("noRow");
});
