import type { Page } from "@playwright/test";
import { pagePath } from "../../src/api/paths";
import { expect, expectAccessible } from "../stage";
import { button, expectSaved, field, period, printed, sheet, stage, test } from "./desk";

const tab = (page: Page, name: string) => page.getByRole("navigation").getByRole("link", { name, exact: true });

async function fillIn(page: Page, opener: string, values: Record<string, string>, then?: () => Promise<unknown>) {
  await button(page, opener).click();
  for (const [name, value] of Object.entries(values)) await field(page, name).fill(value);
  await then?.();
  await button(page, "Save").click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

test("facts_typed_once_reach_every_list_and_a_changed_frequency_becomes_a_correction", async ({ desk, pageOf }) => {
  const radio = `${pagePath(desk.incident)}/channels`;
  const page = await pageOf(desk.rosa, radio);
  await fillIn(page, "Add a channel", { Name: "Tac 2", Function: "Tactical", "RX frequency": "168.2000" });
  const cells = { name: "Cedar Repeater", function: "Command", rxFrequency: "170.9750", txFrequency: "168.7000" };
  await desk.ben.send(desk.incident, { type: "AddChannel", channel: "cmd", cells });
  await button(page, "Remove Cedar Repeater").click();
  await expect(button(page, "Cedar Repeater")).toBeHidden();
  await button(page, "Bring it back").click();
  await expect(button(page, "Cedar Repeater")).toBeVisible();

  await page.goto(`${pagePath(desk.incident, period)}/facts`);
  await fillIn(page, "Add a chief or director", { Name: "Dana Whitfield", Contact: "555-0101" });
  await fillIn(page, "Add a paragraph", { Heading: "Safety", Paragraph: "Post lookouts before starting work." });
  await fillIn(page, "Add a channel or contact", {}, () =>
    page.getByRole("combobox", { name: "Channel" }).selectOption("cmd"),
  );
  await expect(page.getByText("2 lists of Day 1 are out of step")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Review and update").click();
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveCount(3);
  await button(page, "Update 2 lists").click();
  await expect(page.getByText("Updated 2 lists of Day 1")).toBeVisible();

  await tab(page, "Readiness").click();
  await expect(page.getByRole("region", { name: "Stops signing" }).getByRole("link")).toHaveCount(2);
  await expectAccessible(page);
  await page.getByRole("link", { name: "Division B Give the area code of 555-0101." }).click();
  await expect(field(page, "Contact of Operations Section Chief")).toBeFocused();
  await page.goBack();
  await page.getByRole("link", { name: "Division A Add an emergency contact" }).click();
  await expect(field(page, "Name of a new line")).toBeFocused();
  await expect(sheet(page)).toContainText("Add an emergency contact");
  await expect(sheet(page)).toContainText("Safety: Post lookouts before starting work.");
  await page.keyboard.type("tac2");
  await expect(page.getByRole("option", { name: "Tac 2" })).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(field(page, "Primary contact of line 2")).toHaveValue("168.2000");
  await page.getByRole("button", { name: /^Undo/ }).click();
  await expect(field(page, "Primary contact of line 2")).toBeHidden();
  await button(page, "Add from the radio plan").click();
  await page.getByRole("menuitem", { name: "Tac 2" }).click();
  await expect(field(page, "Primary contact of line 2")).toHaveValue("168.2000");
  await expectSaved(page);
  await desk.approve();

  await page.goto(radio);
  await fillIn(page, "Tac 2", { "RX frequency": "168.6000" });
  await button(page, "Review and update").click();
  await expect(page.getByRole("checkbox", { name: "Include the approved list, as a correction" })).toBeChecked();
  await expectAccessible(page);
  await desk.ben.send(desk.incident, {
    type: "ChangeSharedFact",
    period,
    fact: (await desk.stored()).paragraphs[0]!.source,
    column: "title",
    previous: "Safety",
    value: "Snags",
  });
  const tactical = (await desk.stored()).communications[1]!.channel;
  await desk.ben.send(desk.incident, {
    type: "ChangeChannel",
    channel: tactical,
    column: "channelNumber",
    previous: "",
    value: "3",
  });
  await button(page, "Update 1 list").click();
  await expect(page.getByRole("alert")).toContainText("changed after the preview, so nothing was updated");
  await page.getByRole("checkbox", { name: "Change Safety" }).uncheck();
  await button(page, "Update 1 list").click();
  await expect(page.getByRole("dialog")).toBeHidden();

  await page.goto(desk.path);
  await expect(stage(page)).toHaveText("Correcting");
  await expect(field(page, "Primary contact of line 2")).toHaveValue("168.6000, CH 3");
  await expect(sheet(page)).toContainText("For Safety, the shared facts have “Snags”.");
  const inForce = await printed(page, "in force");
  expect(inForce).toContain("Safety: Post lookouts before starting work.");
  expect(inForce).toContain("168.2000");
  await button(page, "Review and update").click();
  await button(page, "Update 1 list").click();
  await expect(sheet(page)).toContainText("Snags: Post lookouts");
});
