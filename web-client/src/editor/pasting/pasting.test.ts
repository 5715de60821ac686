import fc from "fast-check";
import { expect, test } from "vitest";
import { holdsCells, readBlock } from "./clipboard";
import { planPaste, type Target } from "./plan";

test.each([
  [
    "a\tb\r\nc\td\r\n",
    [
      ["a", "b"],
      ["c", "d"],
    ],
  ],
  ["a\t\n\n\tb", [["a", ""], [""], ["", "b"]]],
  ["a\t", [["a", ""]]],
  ['"DP 4\nat ""Y"" road"\tb\r\n', [['DP 4\nat "Y" road', "b"]]],
  ['"Red" crew\t6" hose\t"Hotshots"\n', [['"Red" crew', '6" hose', '"Hotshots"']]],
  ['"never closed\tb\nc', [['"never closed', "b"], ["c"]]],
  ["", []],
])("the_clipboard_is_read_as_excel_writes_it: %j", (text, block) => {
  expect(readBlock(text)).toEqual(block);
});

test("any_block_that_a_spreadsheet_copies_is_read_back", () => {
  const cell = fc
    .string({ unit: fc.constantFrom("a", " ", "ñ", '"', "\n", "\t") })
    .map((text) => text.replace(/^"+/, ""));
  const quote = (text: string) => (/[\n\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  fc.assert(
    fc.property(fc.array(fc.array(cell, { minLength: 1 })), (block) => {
      expect(readBlock(block.map((row) => `${row.map(quote).join("\t")}\r\n`).join(""))).toEqual(block);
    }),
    { seed: 204 },
  );
});

test("lines_of_prose_are_not_cells", () => {
  expect(holdsCells("•\tBring water\n•\tand shade\n", "<ul><li>Bring water")).toBe(false);
  expect(holdsCells("Bring water\nand shade", "")).toBe(false);
  expect(holdsCells("Ito\nRuiz", "<table><tr><td>Ito")).toBe(true);
  expect(holdsCells("Ito\r\nRuiz\r\n", "")).toBe(true);
});

const lines: Target = {
  table: "communications",
  columns: ["primary", "emergency"],
  rows: [{ id: "c1", cells: { primary: "168.05" } }],
};

test("every_cell_that_is_not_pasted_is_named", () => {
  const plan = planPaste(
    [
      ["171.1", "perhaps", "beyond", ""],
      ["below", "x"],
    ],
    lines,
  );
  expect(plan).toMatchObject({ rows: 1, added: 0, replaced: 1, leftOut: ["perhaps", "beyond", "below", "x"] });
  expect(plan.edits).toMatchObject([{ column: "primary", previous: "168.05", value: "171.1" }]);
});

test("an_empty_line_adds_no_row_and_a_word_for_yes_ticks_a_box", () => {
  const newRow = () => ({ id: "c2", cells: {} });
  expect(
    planPaste(
      [
        ["168.05", "no"],
        ["", ""],
        ["911", "Sí"],
      ],
      { ...lines, newRow },
    ).edits,
  ).toEqual([{ type: "AddRow", table: "communications", row: "c2", cells: { primary: "911", emergency: "true" } }]);
});

test("another_resource_pasted_over_a_roster_row_unlinks_it", () => {
  const rows = [{ id: "r1", cells: { identifier: "Engine 1", resource: "e4", requestNumber: "E-4" } }];
  const changed = (name: string) =>
    planPaste([[name]], { table: "resources", columns: ["identifier"], rows }).edits.map(
      (edit) => "column" in edit && edit.column,
    );
  expect(changed("Dozer 7")).toEqual(["identifier", "resource", "requestNumber"]);
  expect(changed("Engine 1")).toEqual([]);
});

test("another_channel_pasted_over_a_shared_line_unlinks_it", () => {
  const rows = [{ id: "c1", cells: { name: "Command", channel: "k1", source: "f1" } }];
  expect(planPaste([["Tac 3"]], { table: "communications", columns: ["name"], rows }).edits).toMatchObject([
    { column: "name", value: "Tac 3" },
    { column: "channel", value: "" },
    { column: "source", value: "" },
  ]);
});
