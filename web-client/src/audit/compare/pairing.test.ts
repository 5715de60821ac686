import { expect, test } from "vitest";
import type { AssignmentList } from "../../api/list";
import { recordOf, TABLES } from "../../content/content";
import { pairs } from "./pairing";

function list(period: string, id: string, division: string, rows: Record<string, string> = {}) {
  const resources = Object.entries(rows).map(([row, identifier]) => ({ row, identifier, resource: "" }));
  const place = { branch: "", division, group: "", stagingArea: "" };
  return { period, list: id, ...place, ...recordOf(TABLES, () => []), resources } as unknown as AssignmentList;
}

const ids = (found: ReturnType<typeof pairs>) => found.map(({ was, now }) => [was?.list, now?.list]);

test("within_a_period_a_list_stays_itself_when_it_is_renamed", () => {
  const found = pairs([list("day", "a", "A"), list("day", "b", "B")], [list("day", "a", "B"), list("day", "c", "C")]);
  expect(ids(found)).toEqual([
    ["a", "a"],
    [undefined, "c"],
    ["b", undefined],
  ]);
});

test("between_periods_a_list_is_known_by_its_block_3_and_then_by_its_id", () => {
  const found = pairs(
    [list("day", "x", "A"), list("day", "b", "B")],
    [list("night", "y", "a "), list("night", "b", "BB")],
  );
  expect(ids(found)).toEqual([
    ["x", "y"],
    ["b", "b"],
  ]);
});

test("between_periods_a_resource_is_compared_with_itself_whatever_its_row", () => {
  const day = list("day", "a", "A", { r1: "Engine 12", r2: "Dozer 3" });
  const night = list("night", "a", "A", { r2: "ENGINE 12" });
  expect(pairs([day], [night])[0]?.was?.resources.map(({ row }) => row)).toEqual(["r2", "r2-earlier"]);
});
