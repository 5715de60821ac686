import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Roster } from "../../src/api/roster";
import { apiPath, pagePath } from "../../src/api/paths";
import { expect, expectAccessible } from "../stage";
import { button, expectSaved, field, importRoster, period, pick, printed, sheet, sign, stage, test } from "./desk";

const roster = [
  "Request #,Resource Name,Leader Name,# Personnel",
  "C-1,Piñon Hotshots,Inés Mora,20",
  "E-10,Engine 310,Sam Ito,4",
  "E-2,Engine 42,Kai Berg,3",
].join("\n");

test("a_list_is_written_together_approved_corrected_and_replayed", async ({ desk, admin, pageOf }) => {
  test.slow();
  const { incident, path } = desk;
  const [audrey, lee] = await Promise.all([admin.addPerson("Audrey Lin"), admin.addPerson("Lee Tanaka")]);
  await admin.send(incident, { type: "AssignRole", username: audrey.username, role: "AUDITOR" });
  await admin.send(incident, { type: "AssignRole", username: lee.username, role: "SUPERVISOR" });
  const rosa = await pageOf(desk.rosa, `${pagePath(incident)}/roster`);
  const ben = await pageOf(desk.ben, path);
  const wall = await pageOf(desk.commander, `${pagePath(incident, period)}/wall`);
  const onWall = wall.getByRole("row", { name: "Division A" });
  expect(await rosa.evaluate(() => isSecureContext)).toBe(false);

  await test.step("a planner imports the roster and picks from it", async () => {
    await importRoster(rosa, { name: "roster.csv", mimeType: "text/csv", buffer: Buffer.from(roster) }, 3);
    await rosa.goto(path);
    await pick(rosa, "pinon", "Piñon Hotshots");
    await expect(field(ben, "Leader of resource 1")).toHaveValue("Inés Mora");
    await field(ben, "Identifier of a new resource").fill("e10");
    await expect(ben.getByRole("option", { selected: true })).toContainText("Engine 310");
    await ben.keyboard.press("Enter");
    await expect(sheet(rosa)).toContainText("2 resources, 24 persons");
    await expect(onWall).toContainText("24");
  });

  await test.step("two planners type in one text at once, and see each other's carets", async () => {
    await field(rosa, "Work Assignments").fill("North: . South: .");
    await expect(field(ben, "Work Assignments")).toHaveText("North: . South: .");
    for (const key of ["End", "ArrowLeft"]) await field(ben, "Work Assignments").press(key);
    for (const key of ["Home", ...Array<string>(7).fill("ArrowRight")]) await rosa.keyboard.press(key);
    await Promise.all([rosa.keyboard.type("hold the ridge road"), ben.keyboard.type("mop up 100 feet in")]);
    for (const page of [rosa, ben]) {
      await expect(field(page, "Work Assignments")).toHaveText(
        "North: hold the ridge road. South: mop up 100 feet in.",
      );
    }
    await expect(rosa.locator('.peer-caret[data-name="Ben Okafor"]')).toBeVisible();
    await expect(ben.locator('.peer-caret[data-name="Rosa Vega"]')).toBeVisible();
    await expect(rosa.getByRole("img", { name: "Also here: Ben Okafor" })).toBeVisible();
  });

  await test.step("a clash in one cell shows both values", async () => {
    // A word that is still being composed is not saved, so Ben's is sure to come second.
    const keyboard = await ben.context().newCDPSession(ben);
    await field(ben, "Notes of resource 1").click();
    await keyboard.send("Input.imeSetComposition", { text: "Cañ", selectionStart: 3, selectionEnd: 3 });
    await expect(sheet(rosa).getByRole("row", { name: "Ben Okafor" })).toBeVisible();
    await field(rosa, "Notes of resource 1").fill("Drop point 3");
    await expectSaved(rosa);
    await keyboard.send("Input.insertText", { text: "Cañon gate" });
    const choice = sheet(ben).getByRole("group", { name: "Two values for one cell" });
    await expect(choice.locator("q")).toHaveText(["Drop point 3", "Cañon gate"]);
    await expectAccessible(ben);
    await choice.getByRole("button", { name: "Keep mine" }).click();
    await expect(field(rosa, "Notes of resource 1")).toHaveValue("Cañon gate");
  });

  const commander = await pageOf(desk.commander, path);
  await test.step("the list is submitted with its last word, approved and printed", async () => {
    await field(rosa, "Name of Division/Group Supervisor").fill("Lee Tanaka");
    await sign(rosa, "Submit");
    await expect(onWall).toContainText("Submitted");
    await expect(field(ben, "Leader of resource 1")).not.toBeEditable();
    await sign(commander, "Approve");
    await expect(onWall).toContainText("Approved");
    await expect(sheet(rosa)).toContainText("Approved by Carla Reyes, Incident Commander");
    const text = await printed(rosa, "Revision 1, in force");
    for (const words of ["Lee Tanaka", "Piñon Hotshots", "Cañon gate", "mop up 100 feet in"])
      expect(text).toContain(words);
  });

  await test.step("a correction reaches the field only as revision 2", async () => {
    const supervisor = await pageOf(lee, path);
    await button(ben, "Start a correction").click();
    await field(ben, "Leader of resource 2").fill("Noor Haddad");
    await expect(sheet(commander).getByRole("deletion")).toHaveText("Sam Ito");
    await expect(onWall).toContainText("Correcting");
    await expectAccessible(commander);
    expect(await printed(ben, "Revision 1, in force")).not.toContain("Noor Haddad");
    await sign(ben, "Submit");
    await expect(sheet(supervisor)).toContainText("Sam Ito");
    await expect(sheet(supervisor)).not.toContainText("Noor Haddad");
    await sign(commander, "Approve");
    await expect(supervisor.getByText("Corrected: revision 2 is in force")).toBeVisible();
    await expect(sheet(supervisor)).toContainText("Noor Haddad");
    await expectAccessible(supervisor);
    expect(await printed(ben, "Revision 2, in force")).toContain("Noor Haddad");
  });

  await test.step("an auditor steps back through it", async () => {
    const auditor = await pageOf(audrey, path);
    await expect(sheet(auditor)).toContainText("Noor Haddad");
    await expect(auditor.getByRole("textbox")).toHaveCount(0);
    await auditor.getByRole("link", { name: "History" }).click();
    await auditor.getByRole("link", { name: "Ben Okafor changed Leader of Engine 310" }).click();
    await expect(auditor).toHaveURL(/\/history\?at=\d+$/);
    await expect(sheet(auditor).getByRole("deletion")).toHaveText("Sam Ito");
    await expect(stage(auditor)).toHaveText("Correcting");
    await expectAccessible(auditor);

    await auditor.keyboard.press("ArrowLeft");
    await expect(stage(auditor)).toHaveText("Approved");
    await expect(sheet(auditor)).not.toContainText("Noor Haddad");
    await auditor.reload();
    await expect(auditor.locator('[aria-current="step"]')).toContainText("put revision 1 in force");
    expect(await printed(auditor, "at this moment")).toContain("Sam Ito");
    await button(auditor, "Step forward").click();
    await expect(sheet(auditor)).toContainText("Noor Haddad");

    await field(auditor, "Time").fill("23:59");
    await auditor.keyboard.press("Enter");
    await expect(auditor.locator('[aria-current="step"]')).toContainText("put revision 2 in force");
  });
});

test("a_real_iroc_export_reaches_an_approved_and_printed_list", async ({ desk, pageOf }) => {
  const sample = fileURLToPath(new URL("../../../../shared/samples/iroc-starry-fire.xml", import.meta.url));
  test.skip(!existsSync(sample) && process.env.CI !== "true", "../shared/samples is absent");
  const page = await pageOf(desk.commander, `${pagePath(desk.incident)}/roster`);
  await importRoster(page, sample, 111);
  const { resources } = await desk.rosa.get<Roster>(`${apiPath(desk.incident)}/roster`);
  expect(resources).toHaveLength(111);

  await page.goto(desk.path);
  const picked = ["crew", "equipment", "overhead"].map((kind) => resources.find((entry) => entry.kind === kind)!);
  for (const { requestNumber } of picked) await pick(page, requestNumber, requestNumber);
  expect(picked[0]!.requestNumber).toBe("C-1");
  await expect(field(page, "Persons of resource 1")).toHaveValue("23");
  await field(page, "Work Assignments").fill("Secure the east flank.");
  await sign(page, "Submit");
  await sign(page, "Approve");

  const text = await printed(page, "Revision 1, in force");
  const unspaced = (words: string) => words.replace(/\s/g, "");
  for (const { identifier } of picked) expect(unspaced(text)).toContain(unspaced(identifier));
  expect(text).toMatch(/\b23\b/);
  expect(text).not.toContain("DRAFT");
});
