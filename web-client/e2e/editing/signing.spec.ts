import type { Page } from "@playwright/test";
import { expect } from "../stage";
import { button, expectSaved, field, sheet, sign, stage, test } from "./desk";

async function chooseRare(page: Page, item: string) {
  await button(page, "More actions").click();
  await page.getByRole("menuitem", { name: item }).click();
}

test("an_edit_voids_initials_and_a_second_commander_joins_the_approval", async ({ admin, desk, pageOf }) => {
  for (const role of ["PSC", "IC"] as const) {
    await admin.send(desk.incident, { type: "AssignRole", username: desk.ben.username, role });
  }
  const page = await pageOf(desk.ben, desk.path);
  await field(page, "Work Assignments").fill("Patrol.");
  await sign(page, "Submit");
  await button(page, "Initial").click();
  await button(page, "Sign and initial").click();
  await expect(sheet(page)).toContainText("Initialled by Ben Okafor");

  await expect(field(page, "Branch")).not.toBeEditable();
  await button(page, "Edit (voids signatures)").click();
  await field(page, "Branch").fill("II");
  await expect(stage(page)).toHaveText("Draft");
  await expect(sheet(page)).not.toContainText("Initialled");

  await desk.approve();
  await button(page, "Add my signature").click();
  await button(page, "Sign").click();
  await expect(sheet(page).getByText("Approved by")).toHaveText([/Carla Reyes/, /Ben Okafor/]);
  await expect(button(page, "Add my signature")).toBeHidden();
});

test("an_approved_list_takes_in_a_new_name_and_is_withdrawn_and_restored", async ({ desk, pageOf }) => {
  await desk.approve();
  const page = await pageOf(desk.commander, desk.path);
  const renaming = { field: "name", previous: "Cedar Fire", value: "Cedar Complex" } as const;
  await desk.commander.send(desk.incident, { type: "ChangeIncident", ...renaming });
  const checks = page.getByRole("region", { name: "Checks" });
  await expect(checks).toContainText("Submit again");
  await expect(sheet(page)).toContainText("Cedar Fire");
  await sign(page, "Submit");
  await sign(page, "Approve");
  await expect(sheet(page)).toContainText("Cedar Complex");
  await expect(checks).not.toContainText("Submit again");

  await chooseRare(page, "Withdraw the list");
  await button(page, "Withdraw").click();
  await expect(stage(page)).toHaveText("Withdrawn");
  await button(page, "Restore").click();
  await button(page, "Restore the list").click();
  await expect(stage(page)).toHaveText("Approved");
  await expectSaved(page);
  expect(await desk.stored()).toMatchObject({ revision: 2, heading: { incidentName: "Cedar Complex" } });
});

test("a_supervisors_open_page_follows_approval_withdrawal_and_restoring", async ({ admin, desk, pageOf }) => {
  const lee = await admin.addPerson("Lee Tanaka");
  await admin.send(desk.incident, { type: "AssignRole", username: lee.username, role: "SUPERVISOR" });
  const page = await pageOf(lee, desk.path);
  await expect(page.getByRole("main")).toContainText("not approved yet");
  await desk.approve();
  await expect(sheet(page)).toContainText("Hold the line.");

  await desk.send(desk.commander, { type: "WithdrawAssignmentList" });
  await expect(page.getByRole("main")).toContainText("Nobody should work from it.");
  await expect(stage(page)).toHaveText("Withdrawn");
  await desk.send(desk.commander, { type: "RestoreAssignmentList" });
  await expect(stage(page)).toHaveText("Approved");
});
