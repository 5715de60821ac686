import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import type { HistoryEntry } from "../../api/events";
import { tell, typesOf } from "./sentences";
import { KINDS } from "./telling";

/** The server's own tests keep one stored event of every type here. */
const GOLDEN = new URL("../../../../storage/src/test/resources/events/", import.meta.url);
const events = readdirSync(GOLDEN).map(
  (file) => JSON.parse(readFileSync(new URL(file, GOLDEN), "utf8")) as HistoryEntry,
);

test.each(events)("$type has a sentence and a kind", (event) => {
  const { deed } = tell({ ...event, label: "Engine 12" }, () => "Division B", "America/Denver");
  expect(deed).toMatch(/^\p{Ll}+ /u);
  expect(deed).not.toMatch(/undefined|\bnull\b|\[object/);
  expect(KINDS.filter((kind) => typesOf(kind).includes(event.type))).toHaveLength(1);
});
