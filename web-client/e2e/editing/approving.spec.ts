import { pagePath } from "../../src/api/paths";
import { expect, expectAccessible } from "../stage";
import { button, field, pdfText, period, sheet, sign, stage, test } from "./desk";

test("a_period_is_signed_at_once_but_never_a_list_that_changed_after_its_tick", async ({ desk, pageOf }) => {
  for (const list of ["a", "b"]) await desk.write(list);
  const rosa = await pageOf(desk.rosa, pagePath(desk.incident, period));
  const commander = await pageOf(desk.commander, pagePath(desk.incident));
  await button(rosa, "Submit all that are ready").click();
  // The editor has not been loaded, and with it none of its styles.
  await expect(rosa.getByRole("dialog").locator(".remark").first()).toHaveCSS("display", "flex");
  await expectAccessible(rosa);
  await button(rosa, "Submit 2 lists").click();

  await expect(commander.getByRole("link", { name: "2 to sign" })).toBeVisible();
  await commander.goto("/");
  await commander
    .getByRole("table")
    .getByRole("link", { name: "2 to sign" })
    .and(commander.locator(`[href*="${desk.incident}"]`))
    .click();
  const entry = commander.getByRole("group", { name: "Division B" });
  await expect(sheet(commander)).toHaveText([/Hold the line/, /Hold the line/]);
  await entry.getByText("IAP Page").evaluate((foot) => foot.scrollIntoView());
  await commander.getByLabel("Tick all").check();
  await expect(button(commander, "Approve 2 lists")).toBeEnabled();

  await desk.write("b", "Retreat! ");
  await expect(commander.getByText("Division B changed after you ticked it")).toBeVisible();
  await desk.submit("b");
  await expect(entry).toContainText("Changed since you last looked");
  await expect(entry.getByRole("insertion")).toHaveText("Retreat! ");
  await expect(entry.getByRole("checkbox")).not.toBeChecked();
  await expectAccessible(commander);
  await button(commander, "Approve 1 list").click();
  await expect(commander.getByText("You approved 1 list.")).toBeVisible();
  expect([(await desk.stored("a")).status, (await desk.stored("b")).status]).toEqual(["approved", "submitted"]);

  await button(rosa, "Edit the objectives").click();
  await field(rosa, "Objectives").fill("Keep the fire north of the river.\nReopen the road.");
  await button(rosa, "Save").click();
  await expect(rosa.getByRole("region", { name: "Objectives" })).toContainText("north of the river");
  await button(rosa, "Print the packet").click();
  await expect(rosa.getByRole("dialog")).toContainText("will be left out: Division B.");
  await rosa.getByLabel("Mask phone numbers").check();
  await expectAccessible(rosa);
  const packet = await pdfText(rosa, await rosa.getByRole("link", { name: "Open the PDF" }).getAttribute("href"));
  expect(packet).toContain("Reopen the road.");
  expect([packet.includes("Hold the line."), packet.includes("Retreat")]).toEqual([true, false]);
});

test("a_chief_initials_from_the_queue_and_a_refusal_names_its_list", async ({ desk, admin, pageOf }) => {
  await admin.send(desk.incident, { type: "AssignRole", username: desk.ben.username, role: "OSC" });
  await desk.send(desk.rosa, { type: "AssignResource", row: "r", identifier: "Engine 12" });
  await desk.approve();
  await desk.send(desk.rosa, { type: "ReleaseResource", row: "r" });
  await desk.send(desk.rosa, { type: "AssignResource", row: "r", identifier: "Engine 12" }, "b");
  await desk.write("b");
  await desk.submit("b");

  const chief = await pageOf(desk.ben, `${pagePath(desk.incident)}/signing`);
  await chief.getByRole("checkbox", { name: "Division B" }).check();
  await button(chief, "Initial 1 list").click();
  await expect(chief.getByText("You initialled 1 list.")).toBeVisible();

  const commander = await pageOf(desk.commander, `${pagePath(desk.incident)}/signing`);
  await commander.getByRole("checkbox", { name: "Division B" }).check();
  await button(commander, "Approve 1 list").click();
  await expect(
    commander.getByText("No list was signed. Division B: Engine 12 is on the sheet in force for Division A."),
  ).toBeVisible();
  expect((await desk.stored("b")).signatures.map(({ kind }) => kind)).toEqual(["prepared", "initialled"]);
});

test("a_clash_in_the_objectives_shows_both_and_the_packet_warns_of_what_cannot_print", async ({ desk, pageOf }) => {
  const rosa = await pageOf(desk.rosa, pagePath(desk.incident, period));
  await button(rosa, "Edit the objectives").click();
  await field(rosa, "Objectives").fill("Protect the 寺 temple.");
  await desk.ben.send(desk.incident, { type: "ChangeObjectives", period, previous: "", value: "Hold the ridge." });
  await button(rosa, "Save").click();
  await expect(rosa.getByRole("dialog")).toContainText("changed this to “Hold the ridge.”");
  await button(rosa, "Save").click();
  await expect(rosa.getByRole("region", { name: "Objectives" })).toContainText("Protect the 寺 temple.");

  await button(rosa, "Print the packet").click();
  await expect(rosa.getByRole("dialog")).toContainText("prints as its Unicode number: 寺.");
});

test("a_recorded_approval_names_who_gave_it_and_who_recorded_it", async ({ desk, admin, pageOf }) => {
  const dana = await admin.addPerson("Dana Cole");
  await admin.send(desk.incident, { type: "AssignRole", username: dana.username, role: "DOCL" });
  await desk.write();
  await desk.submit();
  const page = await pageOf(dana, `${desk.path}/history`);
  await button(page, "Record an approval").click();
  await field(page, "Given by").fill("Carla Reyes");
  await expectAccessible(page);
  await button(page, "Record the approval").click();
  await expect(stage(page)).toHaveText("Approved");
  await expect(sheet(page)).toContainText(/Carla Reyes, Incident Commander, .*by radio. Recorded by Dana Cole/);
  await expect(page.getByRole("link", { name: "Dana Cole recorded that Carla Reyes" })).toBeVisible();
});

test.describe("on the Coast Guard form", () => {
  test.use({ form: "uscg" });

  test("a_list_comes_into_force_with_the_second_chiefs_signature", async ({ desk, admin, pageOf }) => {
    await admin.send(desk.incident, { type: "AssignRole", username: desk.rosa.username, role: "PSC" });
    await admin.send(desk.incident, { type: "AssignRole", username: desk.ben.username, role: "ISC" });
    await desk.write();
    const ben = await pageOf(desk.ben, desk.path);
    await button(ben, "Add an emergency contact: Medical").click();
    await field(ben, "Primary contact of line 1").fill("VHF 16");
    await expect(ben.getByRole("group", { name: "Emergency Communications" })).toContainText("MedicalVHF 16");
    await expectAccessible(ben);
    await sign(ben, "Submit");
    await expect(ben.getByText("Chief and Operations Section Chief or Intelligence")).toBeVisible();
    await sign(ben, "Approve");
    await expect(ben.getByRole("group", { name: "11. Reviewed by" })).toContainText("Ben Okafor");
    await expect(stage(ben)).toHaveText("Submitted");
    await sign(await pageOf(desk.rosa, desk.path), "Approve");
    await expect(ben.getByRole("group", { name: "10. Reviewed by" })).toContainText("Rosa Vega");
    await expect(stage(ben)).toHaveText("Approved");
  });
});

test.describe("on the Mexican form", () => {
  test.use({ form: "sci-mx" });

  test("a_deputy_approves_only_by_stating_that_the_commander_is_absent", async ({ desk, admin, pageOf }) => {
    await admin.send(desk.incident, { type: "AssignRole", username: desk.ben.username, role: "DEPUTY_IC" });
    await desk.write();
    await desk.submit();
    const deputy = await pageOf(desk.ben, `${pagePath(desk.incident)}/signing`);
    await deputy.getByRole("checkbox", { name: "Division A" }).check();
    await expect(button(deputy, "Approve 1 list")).toBeDisabled();
    await deputy.getByLabel("The commander is absent").check();
    await button(deputy, "Approve 1 list").click();
    await expect(deputy.getByText("You approved 1 list.")).toBeVisible();
    expect((await desk.stored()).signatures.at(-1)).toMatchObject({ role: "DEPUTY_IC", commanderAbsent: true });
  });
});
