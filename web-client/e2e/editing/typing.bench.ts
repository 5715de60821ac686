import type { Page } from "@playwright/test";
import { expect } from "../stage";
import { expectSaved, field, firstLoadOf, period, test } from "./desk";
import { startTypists } from "./typists";

const ROWS = 50;
const WARM_UP_KEYS = 40;
const KEYS = 150;
const KEY_PAUSE_MS = 70;
const TEXT = "Hold the line along the ridge road, and watch for spot fires. ";

interface Timing {
  /** From the key to the page changed and laid out, with any wait for other work. */
  answered: number;
  /** From the key to the end of the next frame's work, with the wait for that frame. */
  drawn: number;
}

function timeKeys() {
  const { timings } = Object.assign(window, { timings: [] as Timing[] });
  const afterThisTask = (work: () => void) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = work;
    port2.postMessage(null);
  };
  let pressed = 0;
  addEventListener("keydown", ({ timeStamp }) => (pressed = timeStamp), true);
  // The last to hear of the input: React and CodeMirror have both changed the page by now.
  addEventListener("input", () => {
    const since = pressed;
    document.body.getBoundingClientRect();
    const answered = performance.now() - since;
    requestAnimationFrame(() => afterThisTask(() => timings.push({ answered, drawn: performance.now() - since })));
  });
}

async function type(page: Page, count: number): Promise<Timing[]> {
  await page.keyboard.type(TEXT.repeat(10).slice(0, count), { delay: KEY_PAUSE_MS });
  return page.evaluate(() => (window as unknown as { timings: Timing[] }).timings.splice(0));
}

function spread(values: number[]): string {
  const sorted = values.toSorted((one, other) => one - other);
  const at = (share: number) => sorted[Math.ceil(share * sorted.length) - 1]!.toFixed(1);
  return `median ${at(0.5)}, p95 ${at(0.95)}, p99 ${at(0.99)} ms`;
}

test("a_list_of_50_rows_answers_keys_while_ten_others_type", async ({ desk, pageOf }) => {
  for (let number = 1; number <= ROWS; number++) {
    const cells = { identifier: `Engine ${number}`, leader: "Ana Ruiz", persons: 4, contact: "970-555-0142" };
    await desk.send(desk.ben, { type: "AssignResource", row: `r${number}`, ...cells });
  }
  await desk.write("a", TEXT.repeat(15));
  const [page, room] = [await pageOf(desk.rosa, desk.path), await pageOf(desk.ben, "/account")];
  await expectSaved(page);
  console.log(`The editor's first load: ${await firstLoadOf(page)} bytes`);
  await page.evaluate(timeKeys);
  const texts = ["workAssignment", "workAssignment", "specialInstructions", "specialInstructions"];
  await room.evaluate(startTypists, {
    address: { incident: desk.incident, period, list: "a" },
    places: [...texts, "r20", "r22", "r24", "r26", "r28", "r50"],
    version: (await desk.stored()).version,
    everyMs: 200,
    forMs: 100_000,
  });
  const acknowledged = () => room.evaluate(() => (window as unknown as { acknowledged: number }).acknowledged);

  for (const name of ["Notes of resource 25", "Work Assignments"]) {
    await field(page, name).press("ControlOrMeta+End");
    await type(page, WARM_UP_KEYS);
    const [before, start] = [await acknowledged(), Date.now()];
    const timings = await type(page, KEYS);
    const rate = ((await acknowledged()) - before) / ((Date.now() - start) / 1_000);
    console.log(`${name}: ${timings.length} keys, beside ${rate.toFixed(0)} edits a second by others
  answered: ${spread(timings.map(({ answered }) => answered))}
  drawn:    ${spread(timings.map(({ drawn }) => drawn))}`);
    expect(rate).toBeGreaterThan(45);
  }
});
