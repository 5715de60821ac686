import type { Page } from "@playwright/test";
import type { AssignmentList } from "../src/api/list";
import { apiPath, pagePath } from "../src/api/paths";
import { expect, expectAccessible, test } from "./stage";

const period = "day1";
const roster = [
  ["C-1", "Sable Peak IHC", "CRW1", "20"],
  ["E-1", "Engine 311", "ENG3", "5"],
  ["E-2", "Engine 621", "ENG6", "3"],
  ["E-3", "Cañón Dozer", "DZR2", "1"],
  ["A-1", "Helicopter 531", "HE2S", "2"],
  ["O-1", "Luis Ingram", "TFLD", "1"],
] as const;

const column = (page: Page, name: string) => page.getByRole("listbox", { name });
const names = (page: Page, name: string) => column(page, name).locator("strong");
const card = (page: Page, name: string) => page.getByRole("listbox").getByRole("option", { name });

test("resources are assigned, moved, shared and filled in by drag, click and key, in sight of everyone", async ({
  admin,
  pageOf,
}) => {
  const [rosa, dale] = [await admin.addPerson("Rosa Vega"), await admin.addPerson("Dale Oakes")];
  const incident = await admin.openIncident("Cedar Fire", [
    [rosa, "RESL"],
    [rosa, "IC"],
    [dale, "AUDITOR"],
  ]);
  const [from, to] = ["2026-07-14T12:00:00Z", "2026-07-15T00:00:00Z"];
  await rosa.send(incident, { type: "OpenOperationalPeriod", period, from, to, name: "Day 1" });
  for (const [requestNumber, identifier, type, persons] of roster) {
    const cells = { requestNumber, identifier, type, persons };
    await rosa.send(incident, { type: "CheckInResource", resource: requestNumber, cells });
  }
  for (const list of ["a", "b"]) {
    await rosa.send(incident, { type: "CreateAssignmentList", period, list, division: list.toUpperCase() });
    const changes = [{ from: 0, to: 0, insert: "Hold the line." }];
    await rosa.send(incident, { type: "ChangeWorkAssignment", period, list, baseVersion: 1, changes });
  }
  for (const [row, notes] of Object.entries({ t1: "Dozer", t2: "Helicopter" })) {
    const cells = { identifier: "TBD", notes, reportingPlace: "DP 9" };
    await rosa.send(incident, { type: "AddRow", period, list: "b", table: "resources", row, cells });
  }
  const stored = (list: string) => rosa.get<AssignmentList>(apiPath(incident, period, list));
  const page = await pageOf(rosa, pagePath(incident, period));
  const watcher = await pageOf(dale, `${pagePath(incident, period)}/board`);
  await page.getByRole("link", { name: "Board", exact: true }).click();

  await test.step("a drag takes every picked card along", async () => {
    await card(page, "Sable Peak").click();
    await card(page, "Engine 621").click({ modifiers: ["Shift"] });
    await card(page, "Engine 311").dragTo(column(page, "Division A"));
    await expect(names(watcher, "Division A")).toHaveText(["Sable Peak IHC", "Engine 311", "Engine 621"]);
    await expect(watcher.getByText("3 resources · 28 persons")).toBeVisible();
    await expect(card(watcher, "Engine 311")).toHaveAttribute("draggable", "false");
  });

  await test.step("a TBD row is filled in place, by a drop or from a choice", async () => {
    await page.getByRole("searchbox").fill("canon");
    await expect(names(page, "Unassigned")).toHaveText(["Cañón Dozer"]);
    await page.getByRole("searchbox").clear();
    await card(page, "Cañón Dozer").dragTo(card(page, "TBD Dozer"));
    await card(page, "TBD Helicopter").dblclick();
    await expectAccessible(page);
    await page.keyboard.press("Enter");
    await expect(names(page, "Division B")).toHaveText(["Cañón Dozer", "Helicopter 531"]);
    expect((await stored("b")).resources[0]).toMatchObject({ row: "t1", resource: "E-3", reportingPlace: "DP 9" });
  });

  await test.step("by keyboard, a taken resource is offered to move or to share", async () => {
    await column(page, "Division A").focus();
    for (const key of ["End", "Space", "ArrowRight", "Enter"]) await page.keyboard.press(key);
    await expect(page.getByRole("dialog")).toContainText("Engine 621 is already on Division A.");
    for (const key of ["Shift+Tab", "Enter"]) await page.keyboard.press(key);
    await expect(card(watcher, "Engine 621")).toHaveText([/Shared/, /Shared/]);
    await expect(column(page, "Division B")).toBeFocused();
  });

  await test.step("a move between approved lists warns first, and ties them", async () => {
    for (const list of ["a", "b"]) {
      const { version } = await stored(list);
      await rosa.send(incident, { type: "SubmitAssignmentList", period, list, version });
      await rosa.send(incident, { type: "ApproveAssignmentList", period, list, version });
    }
    await expect(page.getByText("Approved", { exact: true })).toHaveCount(2);
    await card(page, "Engine 311").click();
    await page.getByRole("button", { name: "Assign to Division B" }).click();
    await expect(page.getByRole("dialog")).toContainText("starts a correction");
    await page.getByRole("button", { name: "Move" }).click();
    await expect(page.getByText("Engine 311 is now on Division B.")).toBeVisible();
    expect((await stored("a")).tiedTo).toEqual(["b"]);
  });

  await test.step("a status is set, and filtered by", async () => {
    await card(page, "Luis Ingram").click();
    await card(page, "Helicopter 531").click();
    await expectAccessible(page);
    await page.getByRole("button", { name: "Set status…" }).click();
    await page.getByRole("menuitem", { name: "Out of service" }).click();
    await watcher.getByRole("combobox", { name: "Status" }).selectOption("Out of service");
    await expect(watcher.getByRole("listbox").locator("strong")).toHaveText(["Luis Ingram", "Helicopter 531"]);
  });
});
