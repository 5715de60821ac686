import { expect, test } from "vitest";
import type { BoardEntry, RowCard } from "../../api/board";
import type { ListSummary } from "../../api/list";
import { columnsOf } from "./cards";
import { filtered, type Filter } from "./filter";
import { withNews } from "./stock";

const blank = { leader: "", persons: null, notes: "", card: "engine" } as const;
const entry = (requestNumber: string, identifier: string, status = "") =>
  ({ ...blank, resource: requestNumber, requestNumber, identifier, status }) as BoardEntry;
const row = (identifier: string, resource = ""): RowCard => ({
  ...blank,
  row: identifier,
  resource,
  requestNumber: "",
  identifier,
  shared: false,
  placeholder: false,
});
const lists = ["a", "b"].map((list) => ({ list, status: "draft" }) as ListSummary);
const stock = withNews(null, {
  position: 1,
  resources: [
    entry("E-10", "Cañón"),
    entry("E-1", "Blue"),
    entry("E-2", "Red 2"),
    entry("E-3", "Gone", "released"),
    entry("E-4", "Twin"),
    entry("E-5", "Twin"),
  ],
  lists: [
    { list: "a", version: 1, cards: [row("red2"), row("twin")] },
    { list: "b", version: 1, cards: [row("Blue", "E-1")] },
  ],
});

const shown = (filter: Partial<Filter>, from = stock) =>
  filtered(columnsOf(from, lists), { words: "", kind: "", status: "", ...filter }).map(
    (column) => `${column.list?.list ?? "-"}: ${column.shown.map((card) => card.identifier).join(", ")}`,
  );

test("a typed row takes the one entry of its name out of the unassigned, and none of two", () => {
  expect(shown({})).toEqual(["-: Twin, Twin, Cañón", "a: red2, twin", "b: Blue"]);
});

test("a search ignores accents, finds the released, and brings its columns into sight", () => {
  expect(shown({ words: "CANON" })[0]).toBe("-: Cañón");
  expect(shown({ words: "gone" })[0]).toBe("-: Gone");
  expect(shown({ words: "blue" })).toEqual(["-: ", "b: Blue", "a: "]);
});

test("a resource that is released while on a list stays in sight there", () => {
  const later = withNews(stock, { position: 2, lists: [], resources: [entry("E-1", "Blue", "released")] });
  expect(shown({}, later)[2]).toBe("b: Blue");
  expect(shown({ status: "released" }, later)).toEqual(["-: Gone", "b: Blue", "a: "]);
});

test("a resource on two lists is flagged wherever it is not marked as shared", () => {
  const doubled = (card: RowCard) =>
    columnsOf(
      withNews(stock, {
        position: 2,
        resources: [],
        lists: [{ list: "a", version: 2, cards: [card, row("x"), row("y")] }],
      }),
      lists,
    )
      .flatMap(({ cards }) => cards)
      .flatMap((each) => (each.doubled ? each.key : []));
  expect(doubled(row("Blue", "E-1"))).toEqual(["a/Blue", "b/Blue"]);
  expect(doubled({ ...row("Blue", "E-1"), shared: true })).toEqual(["b/Blue"]);
  expect(doubled(row("Red 2", "E-2"))).toEqual([]);
});
