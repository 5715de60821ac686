import { fileURLToPath } from "node:url";
import type { Page } from "@playwright/test";
import type { Incident } from "../../src/api/incident";
import type { AssignmentList, Overview } from "../../src/api/list";
import { apiPath, pagePath } from "../../src/api/paths";
import { button, expectSaved, field, sheet, test } from "../editing/desk";
import { expect, expectAccessible, type Person } from "../stage";
import { Effort } from "./effort";
import { period as yesterday, planYesterday } from "./yesterday";

const MOST_STEPS = 40;
const MOVED = ["Engine 101", "Engine 113", "Engine 117", "Engine 121", "Engine 125"];

const link = (page: Page, name: string) => page.getByRole("link", { name, exact: true });
const row = (page: Page, name: string) => page.getByRole("row", { name });

/** With MUSTER_PICTURES set, retakes a picture of docs/guide-planning.md. */
async function picture(page: Page, name: string) {
  if (!process.env.MUSTER_PICTURES) return;
  await page.screenshot({ path: fileURLToPath(new URL(`../../../docs/images/planning-${name}.png`, import.meta.url)) });
}

test("thirty_lists_are_carried_forward_changed_and_approved_in_forty_clicks_and_entries", async ({
  admin,
  staff,
  pageOf,
}) => {
  const [planner, , commander] = staff as [Person, Person, Person];
  const incident = await admin.openIncident("Cedar Fire", [
    [planner, "RESL"],
    [commander, "IC"],
  ]);
  await planYesterday(incident, planner, commander);
  const [rosa, carla] = [await pageOf(planner, pagePath(incident)), await pageOf(commander, pagePath(incident))];
  const effort = new Effort();
  for (const page of [rosa, carla]) await effort.watch(page);

  await test.step("carry the day forward, without those who have left", async () => {
    await button(rosa, "Open a period").click();
    await expect(rosa.getByRole("group", { name: "Lists to carry: 30 of 30" })).toBeVisible();
    await expect(rosa.getByRole("checkbox", { name: "Engine 105 Division B · released" })).toBeChecked();
    await expect(rosa.getByRole("checkbox", { name: "Engine 109 Division C · last day Tue, Jul 14" })).toBeChecked();
    await picture(rosa, "carry");
    await expectAccessible(rosa);
    await button(rosa, "Open period").click();
    await expect(row(rosa, "Division A")).toContainText(/Draft.*Same as Day 1/);
    await expect(row(rosa, "Division B")).toContainText("1 change from Day 1");
    await picture(rosa, "lists");
  });

  await test.step("move five resources", async () => {
    await link(rosa, "Board").click();
    for (const name of MOVED) {
      // Columns draw their cards once they are scrolled to.
      await rosa
        .getByRole("listbox", { name: `Division ${String.fromCharCode(65 + (Number(name.slice(-3)) - 101) / 4)}` })
        .scrollIntoViewIfNeeded();
      await rosa.getByRole("option", { name }).click();
    }
    await picture(rosa, "board");
    await button(rosa, "Assign to Structure Group").click();
    await button(rosa, "Move").click();
    await expect(rosa.getByRole("dialog")).toBeHidden();
  });

  await test.step("change one frequency everywhere", async () => {
    await link(rosa, "Cedar Fire").click();
    await link(rosa, "Radio plan").click();
    await button(rosa, "Cedar Repeater").click();
    await field(rosa, "RX frequency").click();
    await field(rosa, "RX frequency").fill("171.4250");
    await button(rosa, "Save").click();
    await rosa
      .getByRole("status")
      .filter({ hasText: "Day 2" })
      .getByRole("button", { name: "Review and update" })
      .click();
    await expect(button(rosa, "Update 30 lists")).toBeVisible();
    await picture(rosa, "frequency");
    await button(rosa, "Update 30 lists").click();
    await expect(rosa.getByText("Updated 30 lists of Day 2")).toBeVisible();
  });

  await test.step("clear the checks", async () => {
    await link(rosa, "Periods").click();
    await link(rosa, "Day 2").click();
    await link(rosa, "Readiness").click();
    await expect(rosa.getByRole("region", { name: "Advice" }).getByRole("link")).toHaveCount(1);
    await picture(rosa, "readiness");
    await rosa.getByRole("region", { name: "Stops signing" }).getByRole("link").click();
    await expect(field(rosa, "Work Assignments")).toBeFocused();
    await rosa.keyboard.insertText("Prepare the homes on Cedar Road.");
    await field(rosa, "Name of Division/Group Supervisor").click();
    await rosa.keyboard.insertText("Bea Quinn");
    await rosa.keyboard.press("Tab");
    await rosa.keyboard.insertText("970-555-0177");
    await expect(rosa.getByText("Nothing to mend.")).toBeVisible();
    await expectSaved(rosa);
    await expect(sheet(rosa).locator("del", { hasText: "170.9750" })).toBeVisible();
    await expect(sheet(rosa).locator("tr[data-changed=added]")).toHaveCount(MOVED.length);
    await picture(rosa, "marks");
  });

  await test.step("submit, and approve", async () => {
    await link(rosa, "Day 2").click();
    await button(rosa, "Submit all that are ready").click();
    await button(rosa, "Submit 30 lists").click();
    await link(carla, "30 to sign").click();
    await carla.getByLabel("Show").click();
    await carla.getByLabel("Show").selectOption("origin");
    await carla.getByLabel("Show").blur();
    await expect(carla.getByText("Differs from the approved list of Day 1")).toHaveCount(29);
    await expect(carla.getByRole("group", { name: "Division A" })).toContainText(/171\.4250.*Engine 101/);
    await expect(sheet(carla)).toContainText("Prepare the homes on Cedar Road.");
    await picture(carla, "approve");
    await carla.getByRole("checkbox", { name: "Tick all" }).check();
    await button(carla, "Approve 30 lists").click();
    await expect(carla.getByText("You approved 30 lists.")).toBeVisible();
  });

  expect(effort.steps).toEqual(expect.arrayContaining(["click", "entry", "Tab"]));
  expect(effort.steps.length, effort.steps.join(" ")).toBeLessThanOrEqual(MOST_STEPS);

  const tomorrow = (await planner.get<Incident>(apiPath(incident))).periods[1]!.period;
  const { lists } = await planner.get<Overview>(apiPath(incident, tomorrow));
  const sheets = await Promise.all(
    lists.map(({ list }) => planner.get<AssignmentList>(apiPath(incident, tomorrow, list))),
  );
  expect(sheets.map(({ status, checks, communications }) => [status, checks, communications[0]?.primary])).toEqual(
    Array(30).fill(["approved", [], "RX 171.4250"]),
  );
  const enginesOn = (list: string) =>
    sheets.find((each) => each.list === list)?.resources.map((each) => each.identifier);
  expect(enginesOn("Structure")).toEqual(MOVED);
  expect(enginesOn("B")).toEqual(["Engine 106", "Engine 107", "Engine 108"]);
  expect((await planner.get<AssignmentList>(apiPath(incident, yesterday, "A"))).status).toBe("approved");
});
