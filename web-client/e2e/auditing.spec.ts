import type { Page } from "@playwright/test";
import { pagePath } from "../src/api/paths";
import { button, pdfText, period, sheet, test } from "./editing/desk";
import { expect, expectAccessible } from "./stage";

const link = (page: Page, name: string | RegExp) => page.getByRole("link", { name });
const choose = (page: Page, name: string, label: string) =>
  page.getByRole("combobox", { name, exact: true }).selectOption({ label });

test("an_auditor_finds_what_a_list_said_who_changed_and_signed_it_and_who_got_it", async ({ desk, admin, pageOf }) => {
  const { incident, rosa, ben, send } = desk;
  const audrey = await admin.addPerson("Audrey Lind");
  await admin.send(incident, { type: "AssignRole", username: audrey.username, role: "AUDITOR" });
  await rosa.send(incident, {
    type: "CheckInResource",
    resource: "e12",
    cells: { identifier: "Engine 12", leader: "Sam Ito", persons: "4" },
  });
  await send(rosa, { type: "AssignResource", row: "r1", resource: "e12" });
  await send(rosa, {
    type: "ChangeCell",
    table: "personnel",
    row: "supervisor",
    column: "name",
    previous: "",
    value: "Lee Tanaka",
  });
  await desk.write("a", "Mop up.");
  await desk.approve();
  await send(rosa, { type: "RecordReceipt", revision: 1, means: "radio", to: "Lee Tanaka" });
  await send(ben, {
    type: "ChangeCell",
    table: "resources",
    row: "r1",
    column: "leader",
    previous: "Sam Ito",
    value: "Noor Haddad",
  });
  const night = {
    period: "night-1",
    name: "Night 1",
    from: "2026-07-14T18:00:00-06:00",
    to: "2026-07-15T06:00:00-06:00",
  };
  await rosa.send(incident, { type: "OpenOperationalPeriod", ...night, carryForwardFrom: period });
  await ben.send(incident, { type: "MoveResource", period: night.period, list: "a", row: "r1", toList: "b" });

  const page = await pageOf(audrey, pagePath(incident));
  const step = page.getByRole("region", { name: "This moment" });

  await test.step("the replay shows a whole period, and a list as drafted and as in force", async () => {
    await link(page, "History").click();
    await expect(step).toContainText("Ben Okafor moved Engine 12 to Division B");
    await expect(sheet(page).first().locator("[data-changed]")).toContainText("Engine 12");
    await choose(page, "Period", "Day 1");
    await choose(page, "List", "Division A");
    await expect(sheet(page).getByRole("deletion")).toHaveText("Sam Ito");
    await sheet(page).getByText("Noor Haddad").click();
    await expect(page.locator(".writers li")).toContainText(["Last written by Ben Okafor", "Earlier, by Rosa Vega"]);
    await expect(page.getByRole("button", { name: "Restore" })).toHaveCount(0);
    await expectAccessible(page);

    await link(page, "In force").click();
    await expect(sheet(page)).not.toContainText("Noor Haddad");
    await expect(page.getByRole("region", { name: "Who had signed" })).toContainText("Carla Reyes");
    await expect(page.getByRole("region", { name: "Who got it" })).toContainText("By radio to Lee Tanaka");
    const printed = await pdfText(page, await link(page, "Print").getAttribute("href"));
    expect([printed.includes("Sam Ito"), printed.includes("Noor Haddad")]).toEqual([true, false]);
  });

  await test.step("a moment is dragged to, stepped to, played to or typed, and has an address", async () => {
    await link(page, "Being drafted").click();
    const track = page.getByRole("slider", { name: "This list" });
    await track.hover();
    await page.mouse.down();
    await page.mouse.move(0, 300, { steps: 5 });
    await page.mouse.up();
    await expect(step).toContainText("created the list");
    await button(page, "Step forward").click();
    await expect(step).toContainText("assigned Engine 12");
    await page.reload();
    await expect(step).toContainText("assigned Engine 12");
    await page.keyboard.press("ArrowRight");
    await expect(step).toContainText("Lee Tanaka");
    await button(page, "Speed: 1×").click();
    await button(page, "Play").click();
    await expect(step).toContainText("Ben Okafor changed Leader of Engine 12");
    await expect(button(page, "Play")).toBeVisible();

    await page.getByLabel("Moment: day").fill("2020-01-01");
    await page.getByLabel("Moment: time").fill("2:32");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(/at=2020-01-01T09:32:59.999Z/);
    await expect(page.getByText("This did not exist at that moment")).toBeVisible();
  });

  await test.step("the history is narrowed, and a burst opens", async () => {
    const entries = page.locator(".deed");
    await link(page, "Who changed what").click();
    await choose(page, "Kind of change", "Typing in long texts");
    await expect(entries).toHaveCount(1);
    await button(page, "2 edits").click();
    await expect(page.locator(".burst li")).toContainText(["Mop up.", "Hold the line."]);
    await expectAccessible(page);
    await link(page, "Clear the filters").click();
    await choose(page, "Role at the time", "Incident Commander");
    await expect(entries).toContainText(["put revision 1 in force", "approved version"]);
    await page.goBack();
    await choose(page, "Person", "Ben Okafor");
    await page.getByLabel("Resource", { exact: true }).pressSequentially("engine 12\n");
    await expect(entries).toContainText(["to Division B", "here from Division A", "Sam Ito Noor Haddad"]);
    await page.getByLabel("Until: day").fill("2020-01-01");
    await expect(page.getByText("Nothing matches")).toBeVisible();
  });

  await test.step("hours lead to a trail", async () => {
    await link(page, "Trails and hours").click();
    await expect(page.getByRole("figure")).toContainText("96 person-hours planned. Of those, 48 are not approved.");
    await expectAccessible(page);
    await link(page, "Engine 12").click();
    await expect(page.locator("tbody tr")).toContainText([
      /Day 1.*Division A.*Rev. 1.*Lee Tanaka.*Assigned by Rosa Vega/,
      "Moved to Division B by Ben Okafor",
      "Moved from Division A",
    ]);
    await expectAccessible(page);
  });

  await test.step("a planner compares periods and revisions, and restores a value", async () => {
    const planner = await pageOf(rosa, `${pagePath(incident)}/compare`);
    await expect(planner.locator(".list-changes")).toContainText([
      /Division A.*Engine 12.*Removed/,
      /Division B.*Engine 12.*New/,
    ]);
    await link(planner, "Division A").click();
    await planner.getByRole("group", { name: "After" }).getByLabel("Period").selectOption("Day 1");
    await planner.getByRole("group", { name: "Before" }).getByLabel("Version").selectOption("1");
    await expect(planner.locator(".changes")).toContainText("Leader of Engine 12Sam ItoNoor Haddad");
    await expectAccessible(planner);
    await button(planner, "Restore: Leader of Engine 12").click();
    await button(planner, "Restore").click();
    await expect(planner.getByText("The two read alike.")).toBeVisible();
    expect((await desk.stored()).resources[0]?.leader).toBe("Sam Ito");
  });
});
