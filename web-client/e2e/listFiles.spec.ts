import { readFileSync } from "node:fs";
import { pagePath } from "../src/api/paths";
import { expect, expectAccessible, test } from "./stage";

test("a_sheet_of_assignments_is_previewed_imported_and_handed_out_again", async ({ admin, pageOf }) => {
  const planner = await admin.addPerson("Rosa Vega");
  const incident = await admin.openIncident("Cedar Fire", [[planner, "RESL"]]);
  const schedule = { from: "2026-07-14T06:00:00-06:00", to: "2026-07-14T18:00:00-06:00" };
  await planner.send(incident, { type: "OpenOperationalPeriod", period: "day", ...schedule });
  const on = { period: "day", list: "a" };
  await planner.send(incident, { type: "CreateAssignmentList", ...on, division: "A" });
  await planner.send(incident, { type: "AssignResource", ...on, row: "d", identifier: "Dozer 2" });
  await planner.send(incident, { type: "AssignResource", ...on, row: "e", identifier: "Engine 12", leader: "Ann" });
  const page = await pageOf(planner, pagePath(incident, "day"));

  const sheet =
    "Division;Resource;Boss;Phone;Work Assignment\nA;Engine 12;Peña;+1 907 555 0100;Hold the line.\nB;Crew 7;Bo";
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "plan.csv", mimeType: "text/csv", buffer: Buffer.from(sheet) });
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Boss").selectOption("Leader");
  await expect(dialog).toContainText("was Ann, now Peña");
  await expect(dialog).toContainText("Not in the file, and staying: Dozer 2");
  await dialog.getByText("Read it: one resource").click();
  await expect(dialog).toContainText("Crew 7 · Bo");
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Import 2 lists" }).click();
  await expect(dialog).toBeHidden();
  await expect(page.getByRole("row", { name: "Division B" })).toBeVisible();

  await page.getByRole("link", { name: "Division A", exact: true }).click();
  await page.getByRole("button", { name: "Print" }).click();
  await page.getByRole("menuitem", { name: "As text, Winlink or JSON" }).click();
  await expect(dialog.getByRole("textbox")).toHaveValue(/Engine 12; Leader: Peña; \+1 907 555 0100/);
  await expectAccessible(page);
  const download = async (name: string) => {
    const [file] = await Promise.all([page.waitForEvent("download"), dialog.getByRole("link", { name }).click()]);
    return `${file.suggestedFilename()} ${readFileSync(await file.path(), "utf8")}`;
  };
  expect(await download("JSON")).toMatch(/^ICS-204-.*\.json \{.*"leader":"Peña"/);
  await dialog.getByLabel("Mask phone numbers").check();
  await expect(dialog.getByRole("textbox")).toHaveValue(/Peña; (?!\+1 907)/);
  expect(await download("Winlink")).toMatch(/^RMS_Express_Form_ICS204_Viewer\.xml (?!.*555 0100).*Engine 12/s);
});
