import type { Page } from "@playwright/test";
import { expect, expectAccessible } from "../stage";
import { button, expectSaved, field, pick, sheet, test } from "./desk";

/** Through the browser's real clipboard, which plain http can fill only from a copy event. */
async function paste(page: Page, text: string) {
  await page.evaluate((copied) => {
    const fill = (event: ClipboardEvent) => {
      event.clipboardData?.setData("text/plain", copied);
      event.preventDefault();
    };
    document.addEventListener("copy", fill, { once: true });
    document.execCommand("copy");
  }, text);
  await page.keyboard.press("ControlOrMeta+v");
}

test("a_pasted_block_and_every_other_change_of_mine_is_undone_but_nothing_of_a_colleagues", async ({
  desk,
  pageOf,
}) => {
  const cells = { identifier: "Engine 1", requestNumber: "E-4", leader: "Ito", notes: "For the Resources Unit" };
  await desk.rosa.send(desk.incident, { type: "CheckInResource", resource: "e4", cells });
  const page = await pageOf(desk.rosa, desk.path);
  const toast = page.locator(".toast");
  const stored = async () => {
    await expectSaved(page);
    return (await desk.stored()).resources;
  };
  await expect(button(page, "Undo")).toBeDisabled();
  await pick(page, "eng", "Engine 1");
  await field(page, "Work Assignments").fill("Hold the line.");

  await field(page, "Identifier of resource 1").click();
  const block = [
    "Identifier\tLeader\tPersons\tContact\tNotes",
    'Dozer 7\tRuiz\t02\t\t"DP 4\nat the ""Y"""\tRed card',
    'Crew 9\t"Red" Berg\t18/20\t555-0142\t6" hose',
    "Tender 3\t\t1",
  ];
  await paste(page, `${block.join("\r\n")}\r\n`);
  await expect(toast).toContainText(
    "Pasted 3 rows, 2 new. 2 cells were overwritten. The row of headings was left out.",
  );
  await expect(toast).toContainText("not pasted: Red card");
  await expect(page.getByRole("region", { name: "Not saved" })).toContainText("“18/20” is not a head count");
  await expectAccessible(page);
  await field(page, "Persons of resource 2").fill("18");
  const pasted = await stored();
  expect(pasted).toMatchObject([
    { identifier: "Dozer 7", leader: "Ruiz", persons: 2, notes: 'DP 4\nat the "Y"', resource: "", requestNumber: "" },
    { identifier: "Crew 9", leader: '"Red" Berg', persons: 18, notes: '6" hose' },
    { identifier: "Tender 3", persons: 1 },
  ]);

  const row = pasted[2]!.row;
  await desk.send(desk.ben, {
    type: "ChangeCell",
    table: "resources",
    row,
    column: "leader",
    previous: "",
    value: "Kim",
  });
  await expect(field(page, "Leader of resource 3")).toHaveValue("Kim");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(field(page, "Persons of resource 2")).toHaveValue("18/20");
  await button(page, "Undo").click();
  await expect(toast).toContainText("Undone: your changes to Dozer 7 and Crew 9.");
  await expect(toast).toContainText("Not undone: Tender 3. It has been changed since");
  expect(await stored()).toMatchObject([
    { identifier: "Engine 1", leader: "Ito", notes: "", resource: "e4", requestNumber: "E-4" },
    { identifier: "Tender 3", leader: "Kim" },
  ]);

  await page.keyboard.press("ControlOrMeta+z");
  await expect(field(page, "Work Assignments")).toHaveText("");
  await page.keyboard.press("ControlOrMeta+z");
  expect(await stored()).toMatchObject([{ identifier: "Tender 3" }]);
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await button(page, "Redo").click();
  await expect(field(page, "Work Assignments")).toBeFocused();
  await page.keyboard.type(" Mop up.");
  await expect(button(page, "Redo")).toBeDisabled();
  expect(await stored()).toMatchObject([{ identifier: "Engine 1", resource: "e4" }, { identifier: "Tender 3" }]);
  await expect(sheet(page)).toContainText("Hold the line. Mop up.");

  await field(page, "Notes of resource 1").click();
  await paste(page, '"Two\nlines"\r\n');
  await expect(field(page, "Notes of resource 1")).toHaveValue("Two\nlines");
});
