import type { Locator, Page } from "@playwright/test";
import { apiPath, pagePath } from "../src/api/paths";
import { expect, test } from "./stage";
import { period, writePlan } from "./stage/plans";

function report(what: string, times: number[]) {
  const sorted = times.toSorted((a, b) => a - b);
  const at = (share: number) => sorted[Math.floor(share * (sorted.length - 1))]?.toFixed(0);
  console.log(`${what}: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms, of ${times.length}`);
}

/** The time between frames while it is scrolled by `step` pixels in each. */
function scroll(scroller: Locator, step: { top?: number; left?: number }): Promise<number[]> {
  return scroller.evaluate(async (element, by) => {
    const frame = () => new Promise<number>(requestAnimationFrame);
    const gaps = [];
    for (let last = await frame(); gaps.length < 180;) {
      element.scrollBy(by);
      const now = await frame();
      gaps.push(now - last);
      last = now;
    }
    element.scrollTo(0, 0);
    return gaps;
  }, step);
}

/** From the browser's taking a key until a frame in which `text` is on the board. */
async function timeKey(page: Page, key: string, text: string): Promise<number> {
  const timing = await page.evaluateHandle((wanted) => {
    const shown = async ({ timeStamp }: Event) => {
      do await new Promise(requestAnimationFrame);
      while (![...document.querySelectorAll("[role=status]")].some((each) => each.textContent.startsWith(wanted)));
      await new Promise((painted) => setTimeout(painted));
      return performance.now() - timeStamp;
    };
    return { time: new Promise<number>((done) => addEventListener("keydown", (e) => done(shown(e)), { once: true })) };
  }, text);
  await page.keyboard.press(key);
  return timing.evaluate(({ time }) => time);
}

test("the board with 7,000 resources, of which 5,000 are on 100 lists", async ({ admin, pageOf }) => {
  const { planner, incident } = await writePlan(admin, { resources: 7000, lists: 100, rows: 50 });
  const page = await pageOf(planner, `${pagePath(incident, period)}/board`);
  const unassigned = page.getByRole("listbox", { name: "Unassigned" });
  const loads = [];
  for (let n = 0; n < 3; n++) {
    await page.reload();
    await page.waitForFunction(() => document.querySelector(".t-card"));
    loads.push(await page.evaluate(() => performance.now()));
  }
  report("Opening", loads);
  await expect(page.getByText("2,000 resources")).toBeVisible();
  console.log(`Cards in the page: ${await page.locator(".t-card").count()}`);
  report("A frame, scrolling down", await scroll(unassigned, { top: 60 }));
  report("A frame, scrolling across", await scroll(page.locator(".board"), { left: 40 }));

  const moves = [];
  await unassigned.focus();
  for (let count = 5; count < 15; count++) {
    for (let n = 1; n < count; n++) await page.keyboard.press("Shift+ArrowDown");
    await page.keyboard.press("ArrowRight");
    moves.push(await timeKey(page, "Enter", `${count} resources are now on`));
    await page.keyboard.press("ArrowLeft");
  }
  report("Assigning 5 to 14 cards", moves);

  const searches = [];
  await page.getByRole("searchbox").fill("engin");
  for (let n = 0; n < 10; n++) {
    searches.push(await timeKey(page, "x", "0 cards match"), await timeKey(page, "Backspace", "1,400 cards match"));
    await page.getByRole("searchbox").fill("engin");
  }
  report("A key in the search", searches);

  const pictures = [];
  let size = 0;
  for (let n = 0; n < 10; n++) {
    const start = performance.now();
    size = JSON.stringify(await planner.get(`${apiPath(incident, period)}/wall`)).length;
    pictures.push(performance.now() - start);
  }
  report(`A wall's picture of it, ${Math.round(size / 1000)} kB`, pictures);
});
