import { expect, expectAccessible } from "../stage";
import { button, expectSaved, field, pick, sheet, test } from "./desk";

test("a_slip_in_a_head_count_is_shown_and_never_read_as_another_number", async ({ desk, pageOf }) => {
  await desk.send(desk.ben, { type: "AssignResource", row: "r1", identifier: "Crew 7" });
  const page = await pageOf(desk.rosa, desk.path);
  const persons = field(page, "Persons of resource 1");
  await persons.pressSequentially("18/20");
  await expect(page.getByRole("region", { name: "Not saved" })).toContainText("“18/20” is not a head count");
  await expect(sheet(page)).toContainText("0 persons (1 row not counted)");

  await persons.fill("18");
  await expectSaved(page);
  expect((await desk.stored()).resources).toMatchObject([{ persons: 18 }]);
});

test("a_row_typed_over_names_its_roster_link_and_unlinking_takes_the_request_number", async ({ desk, pageOf }) => {
  const cells = { identifier: "Engine 1", requestNumber: "E-4" };
  await desk.rosa.send(desk.incident, { type: "CheckInResource", resource: "e4", cells });
  const page = await pageOf(desk.rosa, desk.path);
  await pick(page, "eng", "Engine 1");
  await expect(sheet(page)).toContainText("E-4");
  await expect(sheet(page)).not.toContainText("Linked to Engine 1");

  await field(page, "Identifier of resource 1").fill("Engine 12");
  await expect(sheet(page)).toContainText("Linked to Engine 1 in the roster.");
  await expectAccessible(page);
  await button(page, "Unlink").click();
  await expect(sheet(page)).not.toContainText("E-4");
  await expectSaved(page);
  expect((await desk.stored()).resources).toMatchObject([{ identifier: "Engine 12", requestNumber: "" }]);
});

test("signing_out_asks_first_while_an_edit_is_not_saved", async ({ desk, pageOf }) => {
  await desk.send(desk.ben, { type: "AssignResource", row: "r1", identifier: "Crew 7" });
  const page = await pageOf(desk.rosa, desk.path);
  const signOut = async () => {
    await button(page, "Account menu for Rosa Vega").click();
    await page.getByRole("menuitem", { name: "Sign out" }).click();
  };
  await field(page, "Persons of resource 1").fill("2O");
  await signOut();
  await expect(page.getByRole("dialog", { name: "1 edit is not saved" })).toBeVisible();
  await button(page, "Cancel").click();
  await field(page, "Persons of resource 1").fill("20");
  await expectSaved(page);

  await field(page, "Persons of resource 1").fill("2l");
  await signOut();
  await button(page, "Sign out anyway").click();
  await expect(page).toHaveURL("/sign-in");
});
