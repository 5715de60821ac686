import type { Page } from "@playwright/test";
import { getDocumentProxy } from "unpdf";
import type { FieldLink } from "../src/api/field";
import { apiPath, pagePath } from "../src/api/paths";
import { period, test as base } from "./editing/desk";
import { expect, expectAccessible, notePolicyViolations } from "./stage";
import { secureHost } from "./stage/browser";
import { bytesOnTheWire } from "./stage/wire";

const BUDGET_BYTES = 150_000;

const test = base.extend<{ phone: Page }>({
  phone: async ({ browser, baseURL }, use) => {
    const context = await browser.newContext({ baseURL, viewport: { width: 390, height: 844 }, hasTouch: true });
    const page = await context.newPage();
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(String(error.stack)));
    notePolicyViolations(context, errors);
    await use(page);
    await context.close();
    expect(errors).toEqual([]);
  },
});

/** Where the code on a PDF's first page leads. */
async function codeOf(page: Page, href: string | null): Promise<string> {
  const bytes = await page.evaluate(
    async (path) => [...new Uint8Array(await (await fetch(path)).arrayBuffer())],
    href ?? "",
  );
  const sheet = await (await getDocumentProxy(new Uint8Array(bytes))).getPage(1);
  const [link] = (await sheet.getAnnotations()) as { url: string }[];
  return link?.url ?? "";
}

test("a sheet's code takes a supervisor through a correction, a lost signal and a revocation", async ({
  desk,
  admin,
  pageOf,
  phone,
  relay,
}) => {
  const scan = (address: string) => phone.goto(address.replace(new URL(address).origin, relay.origin(secureHost)));
  const { incident, rosa, send } = desk;
  const cell = (table: "personnel" | "resources", row: string, column: string, value: string, previous = "") =>
    send(rosa, { type: "ChangeCell", table, row, column, previous, value });
  const now = Date.now();
  const hours = (count: number) => new Date(now - (now % 3_600_000) + count * 3_600_000).toISOString();
  const previous = { name: "Day 1", from: "2026-07-14T12:00:00Z", to: "2026-07-15T00:00:00Z", deadline: null };
  await rosa.send(incident, {
    type: "ChangeOperationalPeriod",
    period,
    previous,
    schedule: { ...previous, from: hours(-1), to: hours(11) },
  });
  await cell("personnel", "supervisor", "name", "Lee Tanaka");
  await cell("personnel", "supervisor", "contact", "970-555-0142");
  const engine = {
    identifier: "Engine 12",
    leader: "Ana Ríos",
    persons: "4",
    reportingPlace: "Drop Point 3",
    attachment: "true",
    siteSafety: "Snags above the road.",
  };
  await send(rosa, { type: "AddRow", table: "resources", row: "e12", cells: engine });
  await send(rosa, {
    type: "AddRow",
    table: "supplies",
    row: "s1",
    cells: { owner: "e12", description: "Hose", quantity: "800 ft" },
  });
  await send(rosa, {
    type: "AddRow",
    table: "paragraphs",
    row: "p1",
    cells: { title: "Medical", text: "Medic 4 is at Drop Point 1." },
  });
  await send(rosa, {
    type: "AddRow",
    table: "communications",
    row: "c1",
    cells: { name: "Command", primary: "168.0500" },
  });
  await send(rosa, {
    type: "AddRow",
    table: "communications",
    row: "c2",
    cells: { name: "Medevac", primary: "970-555-0199", emergency: "true" },
  });
  await desk.approve();
  await desk.approve("b");

  const planner = await pageOf(rosa, pagePath(incident, period));
  const awaiting = planner.getByRole("status").filter({ hasText: "Yet to get" });
  await expect(awaiting).toContainText("Division A and Division B");
  const code = await codeOf(
    planner,
    await planner.getByRole("link", { name: "Print Division A" }).getAttribute("href"),
  );

  await test.step("the page loads within its budget, and calls only the emergency line", async () => {
    const bytes = await bytesOnTheWire(phone, async () => {
      await scan(code);
      await expect(phone.getByText("Revision 1 is in force")).toBeVisible();
    });
    expect(bytes).toBeGreaterThan(20_000);
    expect(bytes).toBeLessThan(BUDGET_BYTES);

    for (const words of ["Snags above the road.", "Hose · 800 ft", "Medic 4 is at Drop Point 1.", "***-****"]) {
      await expect(phone.getByRole("main")).toContainText(words);
    }
    await expect(phone.getByRole("link")).toHaveAttribute("href", "tel:9705550199");
    await phone.getByRole("button", { name: "I have revision 1" }).tap();
    await expect(phone.getByText("Acknowledged from the field link")).toBeVisible();
    await expect(awaiting).not.toContainText("Division A");
  });

  await test.step("a correction arrives once it is approved, with what changed at the top", async () => {
    await cell("resources", "e12", "reportingPlace", "Drop Point 7", "Drop Point 3");
    await cell("personnel", "supervisor", "contact", "970-555-0124", "970-555-0142");
    await desk.write("a", "Escape route is south. ");
    await phone.reload();
    await expect(phone.getByText("Revision 1 is in force")).toBeVisible();
    await expect(phone.getByRole("main")).not.toContainText("Drop Point 7");

    await desk.submit();
    await send(desk.commander, { type: "ApproveAssignmentList", version: (await desk.stored()).version });
    await expect(phone.getByText("Your sheet is SUPERSEDED")).toBeVisible();
    const changes = phone.getByRole("region").first();
    await expect(changes).toHaveAccessibleName("What changed in revision 2");
    await expect(changes.getByRole("insertion")).toHaveText([
      "Escape route is south. ",
      "Drop Point 7",
      /A phone number has changed/,
    ]);
    await expectAccessible(phone);
    await phone.getByRole("button", { name: "Revision 2 has arrived" }).tap();
  });

  await test.step("with no signal the page still opens, says how old it is, and vouches for nothing", async () => {
    await phone.waitForFunction(() => navigator.serviceWorker.controller !== null);
    relay.cut();
    await phone.clock.setFixedTime(Date.now() + 41.25 * 60_000);
    await phone.reload();
    await expect(phone.getByText(/No connection. This is the list as it stood 4\d min ago/)).toBeVisible();
    await expect(phone.getByRole("region", { name: "Resources" })).toContainText("Drop Point 7");
    await phone.getByRole("button", { name: "I have revision 2" }).tap();
    await expect(phone.getByText("That did not reach Planning")).toBeVisible();
    relay.mend();
    await expect(phone.getByText("No connection.")).toBeHidden();
  });

  await test.step("staff read the changes out, and record that they did", async () => {
    await expect(awaiting).toContainText("Division A (revision 2) and Division B");
    await planner.getByRole("link", { name: "Follow up" }).click();
    await planner.getByRole("button", { name: "Pass on to Division A" }).click();
    await expect(planner.getByRole("region", { name: "To read aloud" }).getByRole("listitem")).toHaveText([
      "Work Assignments. Add: “Escape route is south.”",
      "Lee Tanaka, Contact: was 970-555-0142, is now 970-555-0124.",
      "Engine 12, Report to: was Drop Point 3, is now Drop Point 7.",
    ]);
    await expectAccessible(planner);
    await planner.getByRole("button", { name: "Record that they have it" }).click();
    await expect(planner.getByRole("row", { name: "Division A" })).toContainText("Has revision 2");
    await expect(phone.getByText("By radio to Lee Tanaka")).toBeVisible();

    await planner.getByRole("button", { name: "Retract: By radio" }).click();
    await planner.getByRole("dialog").getByRole("button", { name: "Retract" }).click();
    await expect(planner.getByRole("row", { name: "Division A" })).toContainText("Last had revision 1");

    await planner.getByRole("button", { name: "Handed out at a briefing" }).click();
    await planner.getByLabel("Division A: Lee Tanaka, revision 2").check();
    await planner.getByRole("button", { name: "Record 1 receipt" }).click();
    await expect(planner.getByRole("row", { name: "Division A" })).toContainText("By hand to Lee Tanaka");
  });

  await test.step("a link issued with phone numbers calls them, until it is revoked", async () => {
    await planner.getByRole("button", { name: "Field link for Division A" }).click();
    const address = planner.getByRole("textbox", { name: "Field link" });
    await expect(address).toHaveValue(code.replace(/1$/, "2"));
    await planner.getByLabel("Show phone numbers").check();
    await expect(address).not.toHaveValue(code.replace(/1$/, "2"));
    await scan(await address.inputValue());
    await expect(phone.getByRole("link", { name: "970-555-0124" })).toHaveAttribute("href", "tel:9705550124");

    await planner.goto(`${pagePath(incident)}/links`);
    await planner.getByRole("button", { name: "Revoke Division A, with phone numbers" }).click();
    await planner.getByRole("dialog").getByRole("button", { name: "Revoke" }).click();
    await expect(phone.getByRole("heading", { name: "This link has been revoked" })).toBeVisible();
    expect(await phone.evaluate(() => JSON.stringify(localStorage))).not.toContain("555-0124");
    await expect(planner.getByRole("row").filter({ hasText: "Shown" })).toContainText("Revoked");
    await expectAccessible(planner);
  });

  await test.step("a phone hears that the incident is closed, and that it is open again", async () => {
    await scan(code);
    await expect(phone.getByText("Your sheet is SUPERSEDED")).toBeVisible();
    await admin.send(incident, { type: "AssignRole", username: rosa.username, role: "DOCL" });
    await rosa.send(incident, { type: "CloseIncident", note: "" });
    await expect(phone.getByText("This incident is closed")).toBeVisible();
    await expect(phone.getByRole("button", { name: "I have revision" })).toBeHidden();
    await rosa.send(incident, { type: "ReopenIncident", reason: "It flared up." });
    await expect(phone.getByRole("button", { name: "I have revision" })).toBeVisible();
  });

  await test.step("a withdrawn list says so, and shows nothing to work from", async () => {
    await send(desk.commander, { type: "WithdrawAssignmentList" });
    await expect(phone.getByText("WITHDRAWN")).toBeVisible();
    await expect(phone.getByRole("region")).toHaveCount(0);
  });
});

test("a supervisor who is signed in acknowledges with one tap, and the history keeps it", async ({
  desk,
  admin,
  pageOf,
  phone,
}) => {
  const lee = await admin.addPerson("Lee Tanaka");
  await admin.send(desk.incident, { type: "AssignRole", username: lee.username, role: "SUPERVISOR" });
  await desk.approve();
  const supervisor = await pageOf(lee, desk.path);
  await supervisor.getByRole("button", { name: "I have revision 1" }).click();
  await expect(supervisor.getByText("Acknowledged by Lee Tanaka")).toBeVisible();

  const planner = await pageOf(desk.rosa, `${desk.path}/history`);
  await expect(planner.getByRole("link", { name: "Lee Tanaka acknowledged revision 1" })).toBeVisible();

  const link = await desk.rosa.call<FieldLink>("POST", `${apiPath(desk.incident, period, "a")}/link`, {});
  const { pathname, hash } = new URL(link.address);
  // This phone is on a network that lets no socket through.
  await phone.routeWebSocket("**/api/granted/live", (socket) => socket.close());
  await phone.goto(pathname + hash);
  await expect(phone.getByText("This period has ended")).toBeVisible();
  await phone.getByRole("button", { name: "Español" }).tap();
  await expect(phone.getByText("Confirmada por Lee Tanaka")).toBeVisible();
  await phone.goto(pathname + hash.slice(0, 9));
  await expect(phone.getByRole("heading", { name: "Este enlace no se reconoce" })).toBeVisible();
});
