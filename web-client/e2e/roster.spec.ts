import type { Page } from "@playwright/test";
import type { Roster } from "../src/api/roster";
import { expect, expectAccessible, test as base, type Person } from "./stage";
import { chooseFile, dropFile, exported, pasteCells } from "./stage/files";

const test = base.extend<{ desk: { rosa: Person; incident: string; page: Page } }>({
  desk: async ({ admin, pageOf }, use) => {
    const rosa = await admin.addPerson("Rosa Vega");
    const incident = await admin.openIncident("Cedar Fire", [[rosa, "RESL"]]);
    await use({ rosa, incident, page: await pageOf(rosa, `/incidents/${incident}/roster`) });
  },
});

const csv = (persons: number) =>
  [
    "Request #,Resource Name,Leader Name,# Personnel,Favourite colour",
    `C-1,Piñon Hotshots,Inés Mora,${persons},red`,
    "E-10,Engine 310,Sam Ito,4,green",
    "E-2,Engine 42,Kai Berg,several,blue",
  ].join("\n");

test("a_file_is_previewed_and_changes_nothing_until_it_is_imported", async ({ desk: { rosa, incident, page } }) => {
  const dialog = page.getByRole("dialog");
  await chooseFile(page, "morning.csv", csv(20));
  await expect(dialog).toContainText("3 resources: 3 new");
  await expect(dialog.getByLabel("Favourite colour").locator(":checked")).toHaveText("Not used");
  await expect(dialog.getByRole("listitem").filter({ hasText: "Line 4" })).toContainText("several");
  await expectAccessible(page);
  expect((await rosa.get<Roster>(`/api/incidents/${incident}/roster`)).resources).toEqual([]);

  await dialog.getByRole("button", { name: "Import 3 resources" }).click();
  await expect(dialog).toBeHidden();
  await expect(page.getByRole("rowheader")).toHaveText(["Piñon Hotshots", "Engine 42", "Engine 310"]);
  await expectAccessible(page);

  await dropFile(page, "evening.csv", csv(19));
  await expect(dialog.getByRole("row", { name: "Piñon" })).toContainText("Persons: was 20, now 19");
  await dialog.getByRole("button", { name: "Import 1 resource" }).click();
  await expect(dialog).toBeHidden();
  await page.getByRole("searchbox").fill("ines PINON");
  await expect(page.getByRole("rowheader")).toHaveText(["Piñon Hotshots"]);
  await expect(page.getByRole("cell", { name: "19", exact: true })).toBeVisible();

  await chooseFile(page, "evening.csv", csv(19));
  await expect(dialog).toContainText("There is nothing to import");

  await dialog.getByRole("button", { name: "Cancel" }).click();
  await chooseFile(page, "another-fire.csv", "Request #,Resource Name\nC-1,Tanana Chiefs\nE-2,Engine 42");
  await expect(dialog).toContainText("1 resource on the roster would get another name");
});

test("pasted_cells_are_read_as_the_user_says_and_their_export_imports_unchanged", async ({
  desk: { rosa, incident, page },
}) => {
  const dialog = page.getByRole("dialog");
  await expect(page.getByText("The roster is empty")).toBeVisible();
  await pasteCells(page, "Rig\tSat phone\tOff on\nEngine 12\t+1 907 555 0100\t07/08/2026\n");
  await dialog.getByRole("button", { name: "Choose the columns" }).click();
  await dialog.getByLabel("Headings").selectOption("1");
  await dialog.getByLabel("Rig").selectOption("Resource");
  await dialog.getByLabel("Sat phone").selectOption("Contact");
  await dialog.getByLabel("Off on").selectOption("Last work day");
  await dialog.getByLabel("Ambiguous dates").selectOption("day-first");
  await dialog.getByRole("button", { name: "Import 1 resource" }).click();
  await expect(page.getByText("Imported pasted cells: 1 new")).toBeVisible();
  expect((await rosa.get<Roster>(`/api/incidents/${incident}/roster`)).resources).toMatchObject([
    { identifier: "Engine 12", contact: "+1 907 555 0100", lastWorkDay: "2026-08-07" },
  ]);

  await chooseFile(page, ...(await exported(page, "Excel workbook")));
  await expect(dialog).toContainText(`Import ${incident}-roster.xlsx`);
  await expect(dialog).toContainText("0 new, 0 changed and 1 already on the roster");
});

test("a_crews_people_are_folded_away_under_it_in_the_preview", async ({ desk: { page } }) => {
  await chooseFile(
    page,
    "crews.csv",
    'Request #,Resource Name,Persons\nC-1,Pine IHC,\nC-1.1,"Ito, Sam",1\nC-1.2,"Orr, Al",1',
  );
  const crew = page.getByRole("dialog").getByRole("rowheader");
  await expect(crew).toHaveText(/^Pine IHC\s+2 members$/, { useInnerText: true });
  await crew.getByText("2 members").click();
  await expect(crew).toContainText("C-1.1, C-1.2", { useInnerText: true });
});

test("a_file_that_is_no_roster_is_refused_with_its_cause", async ({ desk: { page } }) => {
  await chooseFile(page, "map.pdf", "%PDF-1.7\n");
  await expect(page.getByRole("alert")).toContainText("PDF");
  await expect(page.getByRole("dialog").getByRole("button", { name: /^Import/ })).toHaveCount(0);

  await dropFile(page, "long.csv", "Engine\n", 6_000_000);
  await expect(page.getByRole("alert")).toContainText("at most 26,214,400 bytes");
});

test("a_checked_in_resource_can_be_edited_and_a_clash_shows_both_values", async ({
  desk: { rosa, incident, page },
}) => {
  await page.getByRole("button", { name: "Check in a resource" }).click();
  await page.getByRole("textbox", { name: "Resource" }).fill("Dozer 7");
  await page.getByLabel("Persons").fill("2");
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Dozer 7" }).click();
  await page.getByRole("textbox", { name: "Contact" }).fill("970-555-0101");
  await page.getByRole("textbox", { name: "Leader" }).fill("Kai Berg");

  const entries = async () => (await rosa.get<Roster>(`/api/incidents/${incident}/roster`)).resources;
  const [{ resource }] = await entries();
  await rosa.send(incident, { type: "ChangeRosterEntry", resource, column: "contact", previous: "", value: "Tac 2" });
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("alert")).toContainText(/Tac 2.*970-555-0101/);
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
  expect(await entries()).toMatchObject([
    { identifier: "Dozer 7", persons: 2, leader: "Kai Berg", contact: "970-555-0101" },
  ]);
});

test("a_roster_of_7000_renders_a_screenful_and_scrolls_to_its_end", async ({ desk: { rosa, incident, page } }) => {
  const lines = Array.from({ length: 7000 }, (_, index) => `E-${index + 1},Engine ${index + 1}`);
  await rosa.call(
    "POST",
    `/api/incidents/${incident}/imports/roster`,
    Buffer.from(["Request #,Resource Name", ...lines].join("\n")),
  );
  await expect(page.getByText("7,000 resources")).toBeVisible();
  expect(await page.getByRole("row").count()).toBeLessThan(50);

  await page.getByRole("group", { name: "Roster" }).press("End");
  await expect(page.getByRole("rowheader", { name: "Engine 7000" })).toBeInViewport();
  await page.getByRole("searchbox").fill("e-70");
  await expect(page.getByRole("rowheader").first()).toHaveText("Engine 70");
  await expect(page.getByRole("status")).toHaveText("12 of 7,000 resources");
});
