import { expect } from "../stage";
import { expectSaved, test } from "./desk";

const BUDGET_BYTES = 350_000;

test("the_editors_first_load_is_under_350_kB", async ({ desk, pageOf }) => {
  const page = await pageOf(desk.rosa, desk.path);
  await expectSaved(page);
  await page.waitForLoadState("networkidle");
  // As sent, so compressed, whether or not it came from the browser's cache this time.
  const files = await page.evaluate(() =>
    (performance.getEntries() as PerformanceResourceTiming[])
      .filter(({ name, encodedBodySize }) => encodedBodySize > 0 && !name.includes("/api/"))
      .map(({ name, encodedBodySize }) => [new URL(name).pathname, encodedBodySize] as const),
  );
  const sizes = new Map(files);
  const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
  console.log(`The editor's first load is ${total} bytes in ${sizes.size} files`);
  console.log([...sizes].sort((a, b) => b[1] - a[1]).join("\n"));
  expect([...sizes.keys()]).toContainEqual(expect.stringMatching(/ListPage.*\.js$/));
  expect(total).toBeLessThan(BUDGET_BYTES);
});
