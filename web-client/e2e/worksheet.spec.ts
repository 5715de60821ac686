import type { Page } from "@playwright/test";
import type { AssignmentList, Overview } from "../src/api/list";
import { apiPath, pagePath } from "../src/api/paths";
import { expect, expectAccessible, test } from "./stage";

const period = "day1";
const cell = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
const totals = (page: Page) => page.locator("tfoot .count");

test("two planners fill in the worksheet, and it makes the lists and their TBD rows once", async ({
  admin,
  pageOf,
}) => {
  const [rosa, lee] = [await admin.addPerson("Rosa Vega"), await admin.addPerson("Lee Tanaka")];
  const incident = await admin.openIncident("Cedar Fire", [
    [rosa, "RESL"],
    [lee, "OSC"],
  ]);
  const [from, to] = ["2026-07-14T12:00:00Z", "2026-07-15T00:00:00Z"];
  await rosa.send(incident, { type: "OpenOperationalPeriod", period, from, to, name: "Day 1" });
  await rosa.send(incident, { type: "CheckInResource", resource: "e1", cells: { identifier: "Blue 4", type: "ENG6" } });
  const path = `${pagePath(incident, period)}/worksheet`;
  const [page, other] = [await pageOf(rosa, path), await pageOf(lee, path)];

  await page.getByRole("button", { name: "Add a kind" }).click();
  await page.getByRole("menuitem", { name: "Engine" }).click();
  await cell(page, "Division, new line").fill("A");
  await expect(cell(page, "Division, Division A")).toBeFocused();
  await cell(page, "Work assignment, Division A").fill("Hold the road.");
  await page.keyboard.press("Tab");
  await page.keyboard.type("3");
  await cell(other, "Arrival time, Division A").fill("6:30");
  await other.keyboard.press("Tab");
  await expect(cell(page, "Arrival time, Division A")).toHaveValue("0630");
  await expect(totals(other)).toHaveText(["3", "0", "3"]);

  await test.step("of two values for one cell, the later is kept for its author to choose", async () => {
    const place = "Reporting location, Division A";
    await page.route("**/commands", (route) => route.abort(), { times: 1 });
    await cell(page, place).fill("DP 4");
    await expect(page.getByRole("button", { name: "Try again" })).toBeVisible();
    await page.getByRole("link", { name: "Board", exact: true }).click();
    await expect(cell(page, place)).toBeHidden();
    await page.getByRole("link", { name: "Worksheet", exact: true }).click();
    await expect(cell(page, place)).toHaveValue("DP 4");
    await cell(other, place).fill("Helibase");
    await Promise.all([other.waitForResponse("**/commands"), other.keyboard.press("Tab")]);
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(page.getByRole("alert")).toContainText("changed this to “Helibase”");
    await expectAccessible(page);
    await page.getByRole("button", { name: "Keep mine" }).click();
    await expect(cell(other, place)).toHaveValue("DP 4");
  });

  await page.getByRole("button", { name: "Update the lists" }).click();
  await expect(page.getByRole("dialog")).toContainText("Division A new list · 3 TBD rows added");
  await page.getByRole("button", { name: "Update", exact: true }).click();
  await expect(other.getByRole("link", { name: "Division A" })).toBeVisible();
  const list = (await rosa.get<Overview>(apiPath(incident, period))).lists[0]?.list;
  const made = await rosa.get<AssignmentList>(apiPath(incident, period, list));
  const row = { identifier: "TBD", notes: "Engine", reportingPlace: "DP 4", reportingTime: "0630" };
  expect(made).toMatchObject({ workAssignment: "Hold the road.", resources: [row, row, row] });

  const fill = made.resources[0]?.row;
  await rosa.send(incident, { type: "PlaceResources", period, cards: [{ resource: "e1" }], toList: list, fill });
  await expect(totals(other)).toHaveText(["3", "1", "2"]);
  await other.getByRole("button", { name: "Update the lists" }).click();
  await expect(other.getByRole("dialog")).toContainText("The lists already match the worksheet.");
});
