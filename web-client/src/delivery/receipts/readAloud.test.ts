import { expect, test } from "vitest";
import type { FieldSheet } from "../../api/field";
import type { Row } from "../../content/content";
import { corrections } from "../field/sheets";
import { readAloud } from "./readAloud";

function sheet(workAssignment: string, resources: Row[] = []): FieldSheet {
  const [from, to] = ["2026-07-14T12:00:00Z", "2026-07-15T00:00:00Z"];
  return {
    revision: 1,
    issued: from,
    heading: { incidentName: "Cedar Fire", incidentNumber: "", timeZone: "America/Denver", from, to },
    content: { fields: {}, texts: { workAssignment }, tables: { resources } },
    approvers: [],
    maskedChanges: [],
  };
}

const said = (earlier: FieldSheet, later: FieldSheet) => readAloud(corrections(earlier, later));

test("a changed word is read as its whole sentence, and what stays is not read", () => {
  const before = sheet("Hold the line. Escape route is north. Use 168.050 for air.\nMop up.");
  const after = sheet("Hold the line. Escape route is south. Use 168.050 for air.\nPost a lookout.\nMop up.");
  expect(said(before, after)).toEqual([
    "Work Assignments. Strike out: “Escape route is north.” In its place: “Escape route is south.”",
    "Work Assignments. Add: “Post a lookout.”",
  ]);
  expect(said(after, before)[1]).toBe("Work Assignments. Strike out: “Post a lookout.”");
});

test("rows are read as added, changed or removed, and neither their order nor spacing is a change", () => {
  const row = (id: string, cells = {}) => ({ id, cells: { identifier: id, ...cells } });
  const before = sheet("Hold. Wait.", [row("Engine 1", { leader: "Ríos" }), row("Dozer 2"), row("Tender 3")]);
  const after = sheet("Hold.  Wait.", [
    row("Tender 3"),
    row("Engine 1", { leader: "Lee" }),
    row("Crew 4", { persons: "20" }),
  ]);
  expect(said(before, after)).toEqual([
    "Add: Crew 4. Persons: 20.",
    "Engine 1, Leader: was Ríos, is now Lee.",
    "Remove: Dozer 2.",
  ]);
});
