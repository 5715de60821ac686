import type { Locator, Page } from "@playwright/test";
import type { Incident } from "../src/api/incident";
import type { AssignmentList, Overview } from "../src/api/list";
import { apiPath } from "../src/api/paths";
import { button, field, stage } from "./editing/desk";
import { expect, password, test, type Person } from "./stage";

/** Someone with no pointer, who gets to everything by Tab and must always be able to see where they are. */
class Typist {
  constructor(private readonly page: Page) {}

  /** Fails if the target is further than `most` presses away, so that the way there stays short. */
  async reach(target: Locator, most: number, key: "Tab" | "Shift+Tab" = "Tab") {
    await expect(target).toBeVisible();
    await expect(this.page.locator(":focus"), "The focus has been dropped").toHaveCount(1);
    const element = (await target.elementHandle())!;
    for (let presses = 0; !(await element.evaluate((each) => each === document.activeElement)); presses++) {
      expect(presses, `Presses of ${key} to ${String(target)}`).toBeLessThan(most);
      await this.page.keyboard.press(key);
    }
    await expect(target).toBeInViewport();
  }

  async press(target: Locator, most: number, key?: "Shift+Tab") {
    await this.reach(target, most, key);
    await this.page.keyboard.press("Enter");
  }

  async write(target: Locator, most: number, text: string) {
    await this.reach(target, most);
    await this.page.keyboard.type(text);
  }

  async signIn({ username }: Person) {
    await this.page.goto("/");
    await this.write(this.page.getByLabel("Username"), 0, username);
    await this.write(this.page.getByLabel("Password", { exact: true }), 1, `${password}\n`);
  }
}

test("a_period_is_opened_and_a_list_written_submitted_and_approved_by_keyboard_alone", async ({ admin, page }) => {
  const [rosa, carla] = [await admin.addPerson("Rosa Vega"), await admin.addPerson("Carla Reyes")];
  const incident = await admin.openIncident("Cedar Fire", [
    [rosa, "RESL"],
    [carla, "IC"],
  ]);
  const cells = { requestNumber: "E-12", identifier: "Engine 12", leader: "Ana Ríos", persons: "4" };
  await rosa.send(incident, { type: "CheckInResource", resource: "e12", cells });
  const typist = new Typist(page);
  const link = (name: string) => page.getByRole("link", { name });

  await typist.signIn(rosa);
  await typist.press(link("Cedar Fire"), 2);
  await typist.press(button(page, "Open a period"), 3);
  await typist.press(page.getByLabel("Name"), 0);
  await typist.press(button(page, "New list"), 6);
  await typist.write(page.getByRole("dialog").getByLabel("Division"), 0, "A\n");

  await typist.write(field(page, "Name of Division/Group Supervisor"), 22, "Lee Tanaka");
  await typist.write(field(page, "Identifier of a new resource"), 3, "e12");
  await expect(page.getByRole("option", { name: "Engine 12" })).toBeVisible();
  await page.keyboard.press("Enter");
  await typist.write(field(page, "Work Assignments"), 12, "Hold the line.");
  await typist.write(field(page, "Name of a new line"), 3, "Command");
  await typist.write(field(page, "Primary contact of line 1"), 2, "168.0500");
  await page.keyboard.press("Control+Enter");
  await expect(button(page, "Sign and submit")).toBeEnabled();
  await typist.press(button(page, "Sign and submit"), 2);
  await expect(stage(page)).toHaveText("Submitted");

  await typist.press(page.getByRole("button", { name: "Rosa Vega" }), 50, "Shift+Tab");
  await expect(page.getByRole("menu")).toBeVisible();
  for (const key of ["End", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByLabel("Username")).toBeVisible();

  await typist.signIn(carla);
  await typist.press(link("Cedar Fire"), 2);
  await typist.press(link("to sign").first(), 4, "Shift+Tab");
  await expect(page.getByRole("checkbox", { name: "Division A" })).toBeEnabled();
  await typist.write(page.getByRole("checkbox", { name: "Division A" }), 14, " ");
  await typist.press(page.getByRole("button", { name: "Approve 1 list" }), 6);
  await expect(page.getByText("You approved 1 list.")).toBeVisible();
  await expect(page.locator(":focus")).toHaveCount(1);

  const [{ period }] = (await rosa.get<Incident>(apiPath(incident))).periods as [Incident["periods"][0]];
  const { lists } = await rosa.get<Overview>(apiPath(incident, period));
  expect(await rosa.get<AssignmentList>(apiPath(incident, period, lists[0]!.list))).toMatchObject({
    status: "approved",
    workAssignment: "Hold the line.",
    personnel: [{}, {}, { name: "Lee Tanaka" }],
    resources: [{ resource: "e12", leader: "Ana Ríos" }],
    communications: [{ name: "Command", primary: "168.0500" }],
  });
});
