import type { Page } from "@playwright/test";
import { apiPath } from "../src/api/paths";
import type { WallView } from "../src/api/wall";
import { expect, test, type Person } from "./stage";
import { period, writePlan } from "./stage/plans";

/** Changes come a hundred at a time, and the page is turned after each hundred. */
const STEP = 100;

declare global {
  var latest: { socket: WebSocket; data: string; count: number };
}

test.setTimeout(600_000);

async function pairedWall(admin: Person, screen: Page) {
  const plan = await writePlan(admin, { resources: 150, lists: 10, rows: 15 });
  await screen.addInitScript(() => {
    globalThis.WebSocket = class extends WebSocket {
      constructor(url: string) {
        super(url);
        this.addEventListener("message", ({ data, isTrusted }: MessageEvent<string>) => {
          if (isTrusted && data.includes('"view"')) {
            globalThis.latest = { socket: this, data, count: (globalThis.latest?.count ?? 0) + 1 };
          }
        });
      }
    } as typeof WebSocket;
  });
  await screen.setViewportSize({ width: 1920, height: 1080 });
  await screen.goto("/wall");
  const code = await screen.locator(".wall-code").innerText();
  await plan.planner.call("POST", `${apiPath(plan.incident)}/displays`, { code, name: "Benchmark", drafts: true });
  await screen.getByRole("table").waitFor();
  return plan;
}

const turn = (screen: Page) =>
  screen.evaluate(() => document.querySelector<HTMLElement>('[aria-label="Next page"]')?.click());

/** The JavaScript heap and the DOM's, after a full collection, with the overview on show. */
async function memory(screen: Page): Promise<number> {
  // Once round, so that both readings are of a wall that has drawn every view.
  for (let turns = 0; turns < 20 || !(await screen.getByRole("table").isVisible()); turns++) await turn(screen);
  const browser = await screen.context().newCDPSession(screen);
  for (let n = 0; n < 3; n++) await browser.send("HeapProfiler.collectGarbage");
  const { usedSize, embedderHeapUsedSize } = await browser.send("Runtime.getHeapUsage");
  const { nodes, jsEventListeners } = await browser.send("Memory.getDOMCounters");
  await browser.detach();
  const megabytes = (bytes: number) => (bytes / 1e6).toFixed(2);
  console.log(
    `  ${megabytes(usedSize)} + ${megabytes(embedderHeapUsedSize)} MB, ${nodes} nodes, ${jsEventListeners} listeners`,
  );
  return usedSize + embedderHeapUsedSize;
}

async function compare(screen: Page, step: (n: number) => Promise<unknown>) {
  const readings = [];
  let n = 0;
  for (const changes of [1_000, 100_000]) {
    for (; n < changes / STEP; n++) {
      await step(n);
      await turn(screen);
    }
    console.log(`After ${changes} changes, and ${await screen.evaluate(() => latest.count)} pictures from the server:`);
    readings.push(await memory(screen));
  }
  const [early = 0, late = 0] = readings;
  console.log(`Growth: ${((100 * (late - early)) / early).toFixed(1)}%`);
  await expect(screen.getByRole("alert")).toBeHidden();
  expect(late).toBeLessThan(early * 1.2);
}

test("memory after 100,000 events in the log, which the server gathers into pictures", async ({ admin, page }) => {
  const { planner, incident, resources } = await pairedWall(admin, page);
  await compare(page, async (n) => {
    const [list, row] = [`l${1 + (n % 10)}`, resources[n % 10] ?? ""];
    const cell = {
      table: "resources",
      row,
      column: "notes",
      previous: n < 10 ? "" : `${n - 10}`,
      value: `${n}`,
    } as const;
    await planner.send(incident, { type: "ChangeCell", period, list, ...cell });
    const status = n % 2 === 0 ? "ordered" : "available";
    await planner.send(incident, { type: "SetResourceStatus", resources: resources.slice(0, STEP - 1), status });
  });
});

test("memory after 100,000 messages, each a picture with another change, played to its socket", async ({
  admin,
  page,
}) => {
  await pairedWall(admin, page);
  const play = ({ first, count }: { first: number; count: number }) => {
    const message = JSON.parse(latest.data) as { view: WallView };
    const { lists, changes } = message.view;
    for (let n = first; n < first + count; n++) {
      const list = lists[n % lists.length]!;
      const card = Object.assign(list.cards[n % list.cards.length]!, { row: `r${n}`, identifier: `Engine ${n}` });
      const news = { position: 1e6 + n, time: new Date().toISOString(), rows: [card.row], names: [card.identifier] };
      changes.unshift({ ...changes.pop()!, ...news, list: list.list });
      latest.socket.dispatchEvent(new MessageEvent("message", { data: JSON.stringify(message) }));
    }
  };
  await compare(page, (n) => page.evaluate(play, { first: n * STEP, count: STEP }));
});
