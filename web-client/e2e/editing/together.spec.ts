import type { Page } from "@playwright/test";
import { apiPath, pagePath } from "../../src/api/paths";
import { expect, expectAccessible } from "../stage";
import { button, field, pdfText, period, stage, test } from "./desk";

const comments = (page: Page) => page.getByRole("region", { name: "Comments" });

test("colleagues_comment_on_a_block_copy_it_to_other_lists_and_find_it_again", async ({ desk, pageOf }) => {
  await desk.send(desk.rosa, { type: "AssignResource", row: "r1", identifier: "Engine 12", leader: "Ana Ríos" });
  await desk.send(desk.rosa, {
    type: "AddRow",
    table: "communications",
    row: "c1",
    cells: { name: "Tac 2", primary: "168.2000" },
  });
  await desk.approve("a");
  await desk.approve("b");
  const [rosa, ben] = [await pageOf(desk.rosa, desk.path), await pageOf(desk.ben, desk.path)];

  await test.step("a comment arrives live, is answered and resolved, and leaves the approved sheet alone", async () => {
    await field(rosa, "Leader of resource 1").focus();
    await rosa.keyboard.press("Control+Alt+m");
    await rosa.keyboard.type("Is <b>Ríos</b> rested?");
    await rosa.keyboard.press("Enter");
    await expect(field(rosa, "Leader of resource 1")).toBeFocused();

    await button(ben, "1 open comment on Resources Assigned").click();
    await expect(comments(ben).getByRole("group")).toBeFocused();
    await expect(comments(ben)).toContainText(/Rosa Vega.*Is <b>Ríos<\/b> rested\?/);
    await button(ben, "Answer").click();
    await ben.keyboard.type("Two days off.");
    await button(rosa, "Resolve").click();
    await expect(comments(ben)).toContainText("Resolved by Rosa Vega");
    await ben.keyboard.press("Enter");
    await expect(comments(rosa)).toContainText("Two days off.");
    await field(rosa, "Work Assignments").hover();
    await expectAccessible(rosa);

    await expect(stage(rosa)).toHaveText("Approved");
    const printed = await pdfText(rosa, `${apiPath(desk.incident, period, "a")}/pdf`);
    expect(printed).toContain("Ana Ríos");
    expect(printed).not.toContain("rested");
  });

  await test.step("a copy warns of signatures, and never replaces words that its sender did not see", async () => {
    await field(rosa, "Work Assignments").hover();
    await button(rosa, "Copy Work Assignments to other lists").click();
    await field(rosa, "Text to copy").fill("Mop up.");
    await rosa.getByLabel("Replace their own text").check();
    await rosa.getByRole("checkbox", { name: "Division B" }).check();
    await expect(rosa.getByRole("dialog")).toContainText("One of these lists is signed.");
    await desk.write("b", "Watch for snags. ");
    await button(rosa, "Copy to 1 list").click();
    await expect(rosa.getByRole("alert")).toContainText("Nothing was copied, because of Division B.");
    await rosa.getByLabel("Replace their own text").uncheck();
    await button(rosa, "Copy to 1 list").click();
    await button(rosa, "Done").click();

    await button(rosa, "Copy to other lists").click();
    await rosa.getByRole("menuitem", { name: "Communications" }).click();
    await rosa.getByRole("checkbox", { name: "Division B" }).check();
    await expectAccessible(rosa);
    await button(rosa, "Copy to 1 list").click();
    await button(rosa, "Done").click();
    expect(await desk.stored("b")).toMatchObject({
      workAssignment: "Watch for snags. Hold the line.\nMop up.",
      communications: [{ name: "Tac 2", primary: "168.2000" }],
    });
  });

  await test.step("a search ignores accents, keeps its address, and leads to the field or the comment", async () => {
    await ben.goto(pagePath(desk.incident));
    await expect(ben.getByRole("link", { name: "Search the incident" })).toBeVisible();
    await ben.keyboard.press("Control+k");
    await expect(ben.getByRole("searchbox")).toBeFocused();
    await ben.keyboard.type("RIOS");
    await expect(ben.getByRole("listitem")).toHaveText([
      "Division A Resources Assigned Engine 12 · Ana Ríos",
      "Division A Comment Is <b>Ríos</b> rested?",
    ]);
    await expectAccessible(ben);
    for (const key of ["ArrowDown", "Enter"]) await ben.keyboard.press(key);
    await expect(field(ben, "Leader of resource 1")).toBeFocused();
    await ben.goBack();
    await ben.getByRole("link", { name: "rested" }).click();
    await expect(comments(ben).getByRole("group")).toBeFocused();
  });
});
