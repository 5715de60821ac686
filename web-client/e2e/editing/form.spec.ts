import type { Page } from "@playwright/test";
import { expect, expectAccessible } from "../stage";
import { button, expectSaved, field, firstLoadOf, sheet, sign, stage, test } from "./desk";

/** Presses the keys in braces, and types the rest. */
async function keys(page: Page, script: string) {
  for (const [index, part] of script.split(/[{}]/).entries()) {
    await (index % 2 ? page.keyboard.press(part) : page.keyboard.type(part));
  }
}

async function choose(page: Page, row: string, item: string) {
  await button(page, `Actions for ${row}`).click();
  await page.getByRole("menuitem", { name: item }).click();
}

test("the_keyboard_works_as_in_a_spreadsheet", async ({ desk, pageOf }) => {
  const page = await pageOf(desk.rosa, desk.path);
  await test.step("the editor's first load is under 350 kB", async () => {
    const bytes = await firstLoadOf(page);
    expect(bytes, "Far less means that a cache was used").toBeGreaterThan(250_000);
    expect(bytes).toBeLessThan(350_000);
  });
  await field(page, "Identifier of a new resource").click();
  await keys(page, "Engine 1{Tab}Ito{Tab}04{Enter}Engine 2{Enter}Dozer 3{Enter}");
  await keys(page, "{ArrowUp}{Alt+ArrowUp}{ArrowRight}Ruiz{Alt+Enter}Berg{ArrowUp}");
  await field(page, "Leader of resource 1").fill("A slip");
  await expectSaved(page);
  await keys(page, "{Escape}{F2} Jr{Enter}");
  await expectSaved(page);
  expect((await desk.stored()).resources).toMatchObject([
    { identifier: "Engine 1", leader: "Ito Jr", persons: 4 },
    { identifier: "Dozer 3", leader: "Ruiz\nBerg", persons: null },
    { identifier: "Engine 2" },
  ]);

  await keys(page, "{Shift+F10}");
  await page.getByRole("menuitem", { name: "Details" }).click();
  await field(page, "Report at").fill("6:00");
  await field(page, "Drop-off").fill("DP 4");
  await page.getByLabel("Last work day").fill("2026-07-20");
  await page.getByRole("checkbox", { name: "Briefed" }).check();
  await expectAccessible(page);
  await button(page, "Done").click();
  await choose(page, "Branch Director", "Add another");
  await expect(field(page, "Name of Branch Director 2")).toBeFocused();
  await keys(page, "Kim Sato{Enter}");
  await expectSaved(page);
  const { resources, personnel } = await desk.stored();
  expect(resources[1]).toMatchObject({
    reportingTime: "0600",
    dropOff: "DP 4",
    lastWorkDay: "2026-07-20",
    briefed: true,
  });
  expect(personnel.at(-1)).toMatchObject({ post: "director", name: "Kim Sato" });
  await expectAccessible(page);
});

test("a_colleagues_edit_moves_no_caret_breaks_no_accent_and_is_not_undone", async ({ desk, pageOf }) => {
  const [rosa, ben] = [await pageOf(desk.rosa, desk.path), await pageOf(desk.ben, desk.path)];
  const text = field(rosa, "Work Assignments");
  await text.fill("Hold Ca");
  await expect(field(ben, "Work Assignments")).toHaveText("Hold Ca");
  const input = await rosa.context().newCDPSession(rosa);
  await input.send("Input.imeSetComposition", { text: "˜", selectionStart: 1, selectionEnd: 1 });
  await field(ben, "Work Assignments").press("Home");
  await keys(ben, "First: ");
  await expect(text).toHaveText("First: Hold Ca˜");
  await input.send("Input.insertText", { text: "ñ" });
  await keys(rosa, "on");
  await expect(field(ben, "Work Assignments")).toHaveText("First: Hold Cañon");
  for (let step = 0; step < 6; step++) await keys(rosa, "{ControlOrMeta+z}");
  await expect(field(ben, "Work Assignments")).toHaveText("First:");

  await field(rosa, "Group").fill("Strcture");
  await expect(field(ben, "Group")).toHaveValue("Strcture");
  await keys(rosa, "{Home}{ArrowRight}{ArrowRight}{ArrowRight}");
  await field(ben, "Group").fill("East Strcture");
  await expect(field(rosa, "Group")).toHaveValue("East Strcture");
  await keys(rosa, "u");
  await expect(field(ben, "Group")).toHaveValue("East Structure");

  // In a cell, an accent outlasts a colleague's edit elsewhere and in that very cell, and half of one is never saved.
  await field(rosa, "Staging Area").fill("R");
  await expect(field(ben, "Staging Area")).toHaveValue("R");
  await input.send("Input.imeSetComposition", { text: "´", selectionStart: 1, selectionEnd: 1 });
  await field(ben, "Staging Area").fill("Ridge");
  await field(ben, "Branch").fill("II");
  await expect(field(rosa, "Branch")).toHaveValue("II");
  await input.send("Input.insertText", { text: "í" });
  await keys(rosa, "o{Enter}");
  await expect(sheet(rosa).getByRole("group", { name: "Two values for one cell" })).toContainText(/Ridge.*Río/);
});

test("a_colleagues_rows_neither_scroll_the_page_nor_take_the_focus", async ({ desk, pageOf }) => {
  const assign = (row: string, before?: string) =>
    desk.send(desk.ben, { type: "AssignResource", row, identifier: row, before });
  for (let number = 1; number <= 30; number++) await assign(`E-${number}`);
  const page = await pageOf(desk.rosa, desk.path);
  await field(page, "Notes of resource 28").click();
  await keys(page, "Two pumps");
  const top = async () => (await page.locator(":focus").boundingBox())?.y;
  const before = await top();

  await assign("D-1", "E-1");
  await expect(field(page, "Notes of resource 29")).toBeFocused();
  expect(Math.abs((await top())! - before!)).toBeLessThan(1);
  await desk.send(desk.ben, { type: "ReorderRow", table: "resources", row: "E-28" });
  await expect(field(page, "Notes of resource 31")).toBeFocused();
  await keys(page, " and hose");
  await expectSaved(page);
  expect((await desk.stored()).resources.at(-1)).toMatchObject({ identifier: "E-28", notes: "Two pumps and hose" });
});

test("a_signature_needs_clear_checks_and_the_version_that_was_read", async ({ desk, pageOf }) => {
  const page = await pageOf(desk.commander, desk.path);
  await button(page, "Submit").click();
  await expect(page.getByRole("dialog")).toContainText("Write the work assignment.");
  await expect(button(page, "Sign and submit")).toBeDisabled();
  await expectAccessible(page);
  await button(page, "Cancel").click();
  await button(page, "Write the work assignment.").click();
  await expect(field(page, "Work Assignments")).toBeFocused();
  await keys(page, "Patrol.");

  await button(page, "Submit").click();
  await expect(button(page, "Sign and submit")).toBeEnabled();
  await desk.send(desk.ben, { type: "ChangeField", field: "branch", previous: "", value: "II" });
  await expect(page.getByRole("dialog")).toContainText("A colleague has just changed the list");
  await expect(button(page, "Sign and submit")).toBeDisabled();
  await button(page, "Cancel").click();
  await sign(page, "Submit");

  await button(page, "Return").click();
  await field(page, "What needs to change").fill("Say where.");
  await button(page, "Return the list").click();
  await expect(page.getByRole("region", { name: "Status" })).toContainText("Say where.");
  await expect(field(page, "Branch")).toBeEditable();
});

test("a_move_between_approved_lists_ties_them_until_it_is_discarded", async ({ desk, pageOf }) => {
  await desk.send(desk.ben, { type: "AssignResource", row: "r1", identifier: "Dozer 7" });
  await desk.approve("a");
  await desk.approve("b");
  const page = await pageOf(desk.rosa, desk.path);
  await button(page, "Start a correction").click();
  await choose(page, "Dozer 7", "Move to another list");
  await button(page, "Move").click();
  await expect(sheet(page).getByRole("deletion")).toHaveText("Dozer 7");

  await page.getByRole("region", { name: "Status" }).getByRole("link", { name: "Division B" }).click();
  await expect(field(page, "Identifier of resource 1")).toHaveValue("Dozer 7");
  await button(page, "More actions").click();
  await page.getByRole("menuitem", { name: "Discard the correction" }).click();
  await button(page, "Discard").click();
  await expect(stage(page)).toHaveText("Approved");
  expect((await desk.stored("a")).resources).toMatchObject([{ identifier: "Dozer 7" }]);
});

test("on_a_phone_no_text_is_hidden_and_nothing_runs_off_the_screen", async ({ desk, pageOf }) => {
  const notes = `${"Stage at the second cattle guard. ".repeat(8)}${"x".repeat(120)}`;
  await desk.send(desk.ben, { type: "AssignResource", row: "r1", identifier: "Dozer 7", notes });
  const page = await pageOf(desk.rosa, desk.path);
  await page.setViewportSize({ width: 360, height: 740 });
  const hidden = await field(page, "Notes of resource 1").evaluate((cell) => cell.scrollHeight - cell.clientHeight);
  expect(hidden).toBeLessThanOrEqual(1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expectAccessible(page);
});
