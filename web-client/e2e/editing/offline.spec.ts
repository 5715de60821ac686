import type { Page } from "@playwright/test";
import type { LogEvent } from "../../src/api/events";
import type { FieldLink } from "../../src/api/field";
import { apiPath, pagePath } from "../../src/api/paths";
import { expect, expectAccessible, signIn } from "../stage";
import { host, secureHost } from "../stage/browser";
import { button, expectSaved, field, period, pick, saveSign, test } from "./desk";

const WORK = "Work Assignments";

async function anotherTab(page: Page, address: string) {
  const tab = await page.context().newPage();
  await tab.goto(address);
  return tab;
}

/** As a person closes it, who is warned and goes on. */
async function closeDespiteWarning(page: Page) {
  const closed = page.waitForEvent("close");
  page.once("dialog", (warning) => void warning.accept());
  await page.close({ runBeforeUnload: true });
  await closed;
}

async function signOut(page: Page) {
  await page.getByRole("button", { name: "Account menu" }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
}

/** How many records one of the browser's stores holds. */
const countIn = (page: Page, store: "outbox" | "memory") =>
  page.evaluate(async (name) => {
    const answer = <T>(asked: IDBRequest<T>) =>
      new Promise<T>((resolve) => (asked.onsuccess = () => resolve(asked.result)));
    const database = await answer(indexedDB.open("muster"));
    return answer(database.transaction(name).objectStore(name).count());
  }, store);

test("two_people_in_one_text_and_one_cell_lose_nothing_to_a_cut_a_closed_tab_and_a_restart", async ({
  desk,
  pageOf,
  relay,
  server,
}) => {
  await desk.send(desk.ben, { type: "AssignResource", row: "r1", identifier: "Dozer 7" });
  await desk.write("a", "|");
  const address = relay.origin(host) + desk.path;
  const [rosa, ben] = [await pageOf(desk.rosa, address), await pageOf(desk.ben, desk.path)];
  const secondTab = await anotherTab(rosa, address);
  await expectSaved(rosa, ben, secondTab);
  await field(rosa, WORK).press("Home");
  await field(ben, WORK).press("End");

  const typing = Promise.all([rosa.keyboard.type("Hold the ridge "), ben.keyboard.type(" mop up the flank")]);
  await expect(field(ben, WORK)).toContainText("H");
  relay.cut();
  await typing;
  await field(rosa, "Leader of resource 1").fill("Ana Ruiz");
  await field(ben, "Leader of resource 1").fill("Kim Sato");
  await field(secondTab, "Special Instructions").fill("Watch for snags.");
  await expectSaved(ben);

  await server.kill();
  await field(ben, WORK).press("ControlOrMeta+End");
  await ben.keyboard.type(" by 1400");
  await expect(saveSign(ben)).toHaveText("Offline, 1 edit waits");
  await closeDespiteWarning(rosa);
  await expect(secondTab.getByRole("link", { name: /unsent edits?/ })).toBeVisible();
  await server.start();
  relay.mend();

  const whole = "Hold the ridge | mop up the flank by 1400";
  await expect(field(ben, WORK)).toHaveText(whole);
  await expect(field(secondTab, WORK)).toHaveText(whole);
  await secondTab.getByRole("link", { name: "1 unsent edit" }).click();
  await expect(secondTab.getByRole("group", { name: "Two values for one cell" })).toContainText(/Kim Sato.*Ana Ruiz/);
  await button(secondTab, "Keep mine").click();
  await expect(secondTab.getByText("Everything is saved")).toBeVisible();
  expect(await desk.stored()).toMatchObject({
    workAssignment: whole,
    specialInstructions: "Watch for snags.",
    resources: [{ leader: "Ana Ruiz" }],
  });
});

test("edits_outlast_a_sign_in_and_go_out_only_under_their_author_and_past_no_signature", async ({
  desk,
  pageOf,
  relay,
}) => {
  const origin = relay.origin(host);
  const first = await pageOf(desk.rosa, origin + desk.path);
  await expectSaved(first);
  relay.cut();
  await field(first, "Special Instructions").fill("Watch for snags.");
  await field(first, "Branch").fill("II");
  const page = await anotherTab(first, "about:blank");
  await closeDespiteWarning(first);
  await page.context().clearCookies();
  relay.mend();

  await page.goto(origin + desk.path);
  await signIn(page, desk.ben.username);
  await field(page, WORK).fill("Patrol.");
  await expectSaved(page);
  await expect(field(page, "Branch")).toHaveValue("");
  await signOut(page);
  await expect(page).toHaveURL(`${origin}/sign-in`);
  await desk.submit();

  await signIn(page, desk.rosa.username);
  await page.getByRole("link", { name: "2 unsent edits" }).click();
  await expect(page.getByText("The list was signed before these edits reached it.")).toBeVisible();
  await expectAccessible(page);
  expect(await desk.stored()).toMatchObject({ status: "submitted", branch: "", specialInstructions: "" });
  await button(page, "Copy").click();
  await page.getByRole("link", { name: "Division A" }).click();
  await expect(field(page, "Branch")).toHaveValue("II");
  await button(page, "Send (voids signatures)").click();
  await field(page, "IAP page").press("ControlOrMeta+v");
  await expect(field(page, "IAP page")).toHaveValue("Branch\nII\n\nSpecial Instructions\nWatch for snags.");
  await page.keyboard.press("Escape");
  await expectSaved(page);
  expect(await desk.stored()).toMatchObject({
    branch: "II",
    specialInstructions: "Watch for snags.",
  });
  const { events } = await desk.rosa.get<{ events: LogEvent[] }>(`${apiPath(desk.incident)}/events`);
  const naming = (words: string) => events.filter(({ data }) => JSON.stringify(data).includes(`"${words}"`));
  expect([...naming("II"), ...naming("Watch for snags.")].map(({ actor }) => actor.name)).toEqual([
    "Rosa Vega",
    "Rosa Vega",
  ]);
});

test("on_a_secure_origin_the_editor_opens_offline_takes_an_upgrade_and_leaves_nothing_behind", async ({
  desk,
  pageOf,
  relay,
}) => {
  await desk.rosa.send(desk.incident, { type: "CheckInResource", resource: "e4", cells: { identifier: "Engine 1" } });
  await desk.write();
  const origin = relay.origin(secureHost);
  const page = await pageOf(desk.rosa, origin + desk.path);
  const cacheNames = () => page.evaluate(() => caches.keys());
  page.on("dialog", (warning) => void warning.accept());
  await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
  // The account, the incident, the period, the roster, the radio plan and the list.
  await expect.poll(() => countIn(page, "memory")).toBe(6);

  relay.cut();
  await page.reload();
  await expect(page.getByText("This is the list as this browser last had it")).toBeVisible();
  await pick(page, "eng", "Engine 1");
  await field(page, WORK).press("End");
  await page.keyboard.type(" Mop up.");
  await field(page, "Group").fill("Structure");
  await page.reload();
  await expect(saveSign(page)).toHaveText("Offline, 3 edits wait");
  await expect(field(page, WORK)).toHaveText("Hold the line. Mop up.");

  await desk.write("a", "First: ");
  relay.upgrade();
  relay.mend();
  await expectSaved(page);
  expect(await desk.stored()).toMatchObject({
    group: "Structure",
    workAssignment: "First: Hold the line. Mop up.",
    resources: [{ resource: "e4" }],
  });
  await expect.poll(cacheNames).toEqual([expect.stringMatching(/^index-next/)]);
  await button(page, "Reload for the new version").click();
  await expect(page.locator("link[href$='.next.css']").first()).toBeAttached();

  await desk.approve();
  const link = await desk.rosa.call<FieldLink>("POST", `${apiPath(desk.incident, period, "a")}/link`, {});
  const sheet = await anotherTab(page, `${origin}/f${new URL(link.address).hash}`);
  await expect.poll(cacheNames).toHaveLength(2);
  const sheetsKept = () => page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes("field")).length);
  await expect.poll(sheetsKept).toBe(1);
  await sheet.close();
  const other = await anotherTab(page, origin + pagePath(desk.incident, period, "b"));
  await field(other, "Persons of a new resource").fill("2O");
  await expect(saveSign(other)).toHaveText("1 edit is not saved");
  await signOut(page);
  await button(page, "Sign out anyway").click();
  for (const tab of [page, other]) await expect(tab).toHaveURL(`${origin}/sign-in`);
  expect([
    await countIn(page, "outbox"),
    await countIn(page, "memory"),
    await sheetsKept(),
    await cacheNames(),
  ]).toEqual([0, 0, 0, []]);
  relay.cut();
  await expect(page.goto(origin + desk.path)).rejects.toThrow("net::ERR");
});

test("on_plain_http_a_dialog_first_opened_with_no_network_finds_its_code", async ({ desk, pageOf, relay }) => {
  const page = await pageOf(desk.rosa, relay.origin(host) + desk.path);
  await page.clock.install();
  await page.reload();
  await expectSaved(page);
  const last = page.waitForEvent(
    "requestfinished",
    (request) => request.resourceType() === "fetch" && request.url().endsWith("/favicon.svg"),
  );
  await page.clock.fastForward(30_000);
  await last;
  relay.cut();
  await button(page, "Copy to other lists").click();
  await page.getByRole("menuitem").first().click();
  await expect(page.getByRole("dialog")).toContainText("Division B");
});
