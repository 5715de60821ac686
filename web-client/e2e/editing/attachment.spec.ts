import { expect, expectAccessible } from "../stage";
import { button, expectSaved, field, printed, sheet, test } from "./desk";

test("two_people_write_in_one_204a_which_is_signed_and_corrected_with_its_list", async ({ desk, admin, pageOf }) => {
  await desk.send(desk.rosa, { type: "AssignResource", row: "r1", identifier: "Skimmer 4", leader: "Sam Ito" });
  const rosa = await pageOf(desk.rosa, desk.path);
  const ben = await pageOf(desk.ben, desk.path);
  await button(rosa, "Actions for Skimmer 4").click();
  await rosa.getByRole("menuitem", { name: "Attach a 204a" }).click();
  await ben.getByRole("link", { name: "204a of Skimmer 4" }).click();

  await field(rosa, "Site safety").fill("|");
  await expect(field(ben, "Site safety")).toHaveText("|");
  await field(ben, "Site safety").press("End");
  await rosa.keyboard.press("Home");
  await Promise.all([rosa.keyboard.type("Slick rocks"), ben.keyboard.type("Rising tide")]);
  for (const page of [rosa, ben]) await expect(field(page, "Site safety")).toHaveText("Slick rocks|Rising tide");
  await expect(rosa.locator('.peer-caret[data-name="Ben Okafor"]')).toBeVisible();
  await field(ben, "Description of a new line").fill("Sorbent boom");
  await field(rosa, "Quantity of line 1").fill("200 ft");
  await expectSaved(rosa, ben);
  expect((await desk.stored()).supplies).toMatchObject([
    { owner: "r1", description: "Sorbent boom", quantity: "200 ft" },
  ]);
  await button(rosa, "Help").click();
  await expectAccessible(rosa);

  await desk.approve();
  await expect(field(ben, "Quantity of line 1")).not.toBeEditable();
  await button(ben, "Start a correction").click();
  await field(ben, "Quantity of line 1").fill("400 ft");
  await expect(sheet(rosa).getByRole("deletion")).toHaveText("200 ft");
  await rosa.getByRole("link", { name: "History" }).click();
  await rosa.getByRole("link", { name: "Ben Okafor added Sorbent boom" }).click();
  await expect(sheet(rosa)).toContainText("Rising tide");
  await expect(sheet(rosa)).not.toContainText("00 ft");
  await ben.getByRole("link", { name: "Back to Division A" }).click();
  await expect(ben.getByRole("link", { name: "204a (changed) of Skimmer 4" })).toBeVisible();

  const lee = await admin.addPerson("Lee Tanaka");
  await admin.send(desk.incident, { type: "AssignRole", username: lee.username, role: "SUPERVISOR" });
  const supervisor = await pageOf(lee, `${desk.path}/attachments/r1`);
  await expect(sheet(supervisor)).toContainText("200 ft");
  const alone = await printed(supervisor, "This 204a alone");
  expect([alone.includes("200 ft"), alone.includes("Hold the line")]).toEqual([true, false]);
});
