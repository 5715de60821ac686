import { readFileSync } from "node:fs";
import type { AssignmentList } from "../src/api/list";
import { apiPath, pagePath } from "../src/api/paths";
import type { IncidentRecord } from "../src/api/record";
import { expect, expectAccessible, test, type Person } from "./stage";

/** Writes in Division A's list and approves it. Gives what its sheet then has in the margin. */
async function approve(commander: Person, incident: string, insert: string) {
  const list = { period: "day", list: "a" };
  const baseVersion = (await commander.get<AssignmentList>(apiPath(incident, "day", "a"))).version;
  const changes = [{ from: 0, to: 0, insert }];
  await commander.send(incident, { type: "ChangeWorkAssignment", ...list, baseVersion, changes });
  for (const step of ["Submit", "Approve"] as const)
    await commander.send(incident, { type: `${step}AssignmentList`, ...list, version: baseVersion + 1 });
  const { position, hash } = await commander.get<IncidentRecord>(`${apiPath(incident)}/record`);
  return { position: String(position), hash: hash.slice(0, 32) };
}

test("the_documentation_unit_checks_a_sheet_and_the_record_then_closes_and_archives_the_incident", async ({
  admin,
  pageOf,
}) => {
  const [commander, keeper] = [await admin.addPerson("Dana Cole"), await admin.addPerson("Omar Reyes")];
  const incident = await admin.openIncident("Cedar Fire", [
    [commander, "IC"],
    [keeper, "DOCL"],
  ]);
  const schedule = { name: "Day 1", from: "2026-07-14T06:00:00-06:00", to: "2026-07-14T18:00:00-06:00" };
  await commander.send(incident, { type: "OpenOperationalPeriod", period: "day", ...schedule });
  await commander.send(incident, { type: "CreateAssignmentList", period: "day", list: "a", division: "A" });
  const first = await approve(commander, incident, "Hold the line.");
  const second = await approve(commander, incident, "Pull back at dusk. ");
  const page = await pageOf(keeper, `${pagePath(incident)}/record`);
  const desk = await pageOf(commander, pagePath(incident, "day", "a"));
  const press = (name: string) => page.getByRole("button", { name }).click();
  async function check(position: string, hash: string, verdict: string) {
    await page.getByLabel("Log position").fill(position);
    await page.getByLabel("Hash", { exact: true }).fill(hash);
    await page.keyboard.press("Enter");
    await expect(page.getByText(verdict)).toBeVisible();
  }

  await expect(page.getByRole("row", { name: "Approval" })).toHaveCount(2);
  await check(second.position, second.hash, "has not been superseded");
  await check(second.position, first.hash, "does not belong to this record");
  await check(first.position, first.hash.toUpperCase(), "Division A, Day 1: revision 1");
  await expect(page.getByText("but has been superseded")).toBeVisible();
  await press("Check the record");
  await expect(page.getByText("The record is whole.")).toBeVisible();

  await expect(desk.getByRole("button", { name: "Correct" })).toBeVisible();
  await press("Close the incident");
  await page.getByLabel("Note for the record").fill("Contained.");
  await press("Close it");
  await expect(page.getByRole("row", { name: "Closing" })).toBeVisible();
  await expect(desk.getByText("This incident is closed")).toBeVisible();
  await expect(desk.getByRole("button", { name: "Correct" })).toBeHidden();

  const saving = page.waitForEvent("download");
  await press("Download the archive");
  const download = await saving;
  expect(download.suggestedFilename()).toBe(`${incident}-${Number(second.position) + 1}.zip`);
  await expect(page.getByText("The archive is in your downloads")).toBeVisible();
  await expect(page.getByRole("row", { name: "Export" })).toBeVisible();
  await expectAccessible(page);

  const office = await pageOf(admin, "/");
  await expect(office.locator(`tr:has([href="${pagePath(incident)}"])`)).toContainText("Closed");
  await office.getByRole("button", { name: "Import an archive" }).click();
  const buffer = readFileSync(await download.path());
  await office.getByLabel("Archive (.zip)").setInputFiles({ name: "cedar.zip", mimeType: "application/zip", buffer });
  await office.getByRole("button", { name: "Check and import" }).click();
  await expect(office.getByRole("alert")).toContainText("an import never replaces one");
  await expectAccessible(office);

  await press("Reopen the incident");
  await page.getByLabel("Reason").fill("It flared up.");
  await press("Reopen it");
  await expect(desk.getByRole("button", { name: "Correct" })).toBeVisible();
});
