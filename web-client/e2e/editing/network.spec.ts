import { expect, expectAccessible } from "../stage";
import { button, cable, expectSaved, field, saveSign, stage, test } from "./desk";

test("a_dropped_connection_loses_and_doubles_nothing", async ({ desk, pageOf }) => {
  const [rosa, ben] = [await pageOf(desk.rosa, desk.path), await pageOf(desk.ben, desk.path)];
  const line = await cable(rosa);
  await field(ben, "Work Assignments").fill("|");
  await expect(field(rosa, "Work Assignments")).toHaveText("|");
  await field(rosa, "Work Assignments").press("Home");

  line.deafen();
  await rosa.keyboard.type("Hold");
  await expect(field(ben, "Work Assignments")).toHaveText("H|");
  await line.cut();
  await Promise.all([rosa.keyboard.type(" the ridge "), ben.keyboard.type(" mop up the flank")]);
  await field(rosa, "Identifier of a new resource").fill("Dozer 7");
  await rosa.keyboard.press("Tab");
  await rosa.keyboard.type("Ana Ruiz");
  await expect(saveSign(rosa)).toHaveText("Offline, 3 edits wait");
  await button(rosa, "Submit").click();
  await expect(rosa.getByRole("dialog")).toContainText("needs a connection");
  await button(rosa, "Cancel").click();

  // The edits go on waiting, and then go out, while their author is on another list.
  await button(rosa, "Division A").click();
  await rosa.getByRole("menuitem", { name: "Division B" }).click();
  const warning = rosa.waitForEvent("dialog");
  await rosa.close({ runBeforeUnload: true });
  await (await warning).dismiss();
  line.mend();
  await expect(field(ben, "Work Assignments")).toHaveText("Hold the ridge | mop up the flank");
  await expect(field(ben, "Leader of resource 1")).toHaveValue("Ana Ruiz");
  await rosa.goBack();
  await expect(field(rosa, "Work Assignments")).toHaveText("Hold the ridge | mop up the flank");
  await expectSaved(rosa, ben);
  expect((await desk.stored()).resources).toMatchObject([{ identifier: "Dozer 7", leader: "Ana Ruiz" }]);
});

test("edits_that_waited_while_the_list_was_signed_go_only_on_their_authors_word", async ({ desk, pageOf }) => {
  const rosa = await pageOf(desk.rosa, desk.path);
  const line = await cable(rosa);
  await line.cut();
  await field(rosa, "Special Instructions").fill("Watch for snags.");
  await field(rosa, "Branch").fill("II");
  await desk.approve();
  line.mend();

  const held = rosa.getByRole("region", { name: "Not saved" });
  await expect(held).toContainText("2 edits are not saved");
  await expect(held).toContainText("Watch for snags.");
  await expectAccessible(rosa);
  expect(await desk.stored()).toMatchObject({ status: "approved", branch: "", specialInstructions: "" });

  await button(rosa, "Send as a correction").click();
  await expect(stage(rosa)).toHaveText("Correcting");
  await expectSaved(rosa);
  expect(await desk.stored()).toMatchObject({ revision: 1, branch: "II", specialInstructions: "Watch for snags." });
});

test("what_was_typed_in_a_row_that_a_colleague_removed_is_kept", async ({ desk, pageOf }) => {
  await desk.send(desk.ben, { type: "AssignResource", row: "r1", identifier: "Dozer 7" });
  const rosa = await pageOf(desk.rosa, desk.path);
  const line = await cable(rosa);
  await line.cut();
  await field(rosa, "Notes of resource 1").fill("Needs a lowboy");
  await desk.send(desk.ben, { type: "ReleaseResource", row: "r1" });
  await rosa.keyboard.press("Alt+PageDown");
  await expect(rosa).toHaveURL(/lists\/b$/);
  line.mend();

  await rosa.getByRole("link", { name: "Some of your edits to Division A are not saved" }).click();
  await expect(rosa.getByRole("region", { name: "Not saved" })).toContainText("Needs a lowboy");
  await button(rosa, "1 removed row").click();
  await rosa.getByRole("menuitem", { name: "Restore Dozer 7" }).click();
  await expect.poll(async () => (await desk.stored()).resources).toHaveLength(1);
  await button(rosa, "Try again").click();
  await expectSaved(rosa);
  expect((await desk.stored()).resources).toMatchObject([{ notes: "Needs a lowboy" }]);
});
