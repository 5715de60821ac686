import type { Page, WebSocketRoute } from "@playwright/test";
import { extractText } from "unpdf";
import type { ListDecision, ListEdit } from "../../src/api/commands";
import type { AssignmentList } from "../../src/api/list";
import { apiPath, pagePath } from "../../src/api/paths";
import { expect, test as base, type Person } from "../stage";
import { bytesOnTheWire } from "../stage/wire";

export const period = "day-1";

interface Desk {
  incident: string;
  /** Of the empty list for Division A. */
  path: string;
  rosa: Person;
  ben: Person;
  commander: Person;
  send: (person: Person, command: ListEdit | ListDecision, list?: string) => Promise<unknown>;
  stored: (list?: string) => Promise<AssignmentList>;
  /** Puts words at the start of the work assignment. */
  write: (list?: string, insert?: string) => Promise<unknown>;
  submit: (list?: string) => Promise<unknown>;
  /** Writes a work assignment, and has the list submitted and approved. */
  approve: (list?: string) => Promise<void>;
}

/** An incident with two planners and a commander, and a period with empty lists for Divisions A and B. */
export const test = base.extend<{ desk: Desk; form: string }, { staff: Person[] }>({
  form: ["fema", { option: true }],
  staff: [
    async ({ admin }, use) =>
      use(await Promise.all(["Rosa Vega", "Ben Okafor", "Carla Reyes"].map((name) => admin.addPerson(name)))),
    { scope: "worker" },
  ],
  desk: async ({ admin, staff, form }, use) => {
    const [rosa, ben, commander] = staff as [Person, Person, Person];
    const incident = await admin.openIncident(
      "Cedar Fire",
      [
        [rosa, "RESL"],
        [ben, "PLANNER"],
        [commander, "IC"],
      ],
      form,
    );
    const times = { from: "2026-07-14T06:00:00-06:00", to: "2026-07-14T18:00:00-06:00" };
    await rosa.send(incident, { type: "OpenOperationalPeriod", period, name: "Day 1", ...times });
    for (const list of ["a", "b"]) {
      await rosa.send(incident, { type: "CreateAssignmentList", period, list, division: list.toUpperCase() });
    }
    const send: Desk["send"] = (person, command, list = "a") => person.send(incident, { period, list, ...command });
    const stored: Desk["stored"] = (list = "a") => rosa.get(apiPath(incident, period, list));
    const write: Desk["write"] = async (list, insert = "Hold the line.") => {
      const baseVersion = (await stored(list)).version;
      return send(rosa, { type: "ChangeWorkAssignment", baseVersion, changes: [{ from: 0, to: 0, insert }] }, list);
    };
    const submit: Desk["submit"] = async (list) =>
      send(rosa, { type: "SubmitAssignmentList", version: (await stored(list)).version }, list);
    const approve: Desk["approve"] = async (list) => {
      await write(list);
      await submit(list);
      await send(commander, { type: "ApproveAssignmentList", version: (await stored(list)).version }, list);
    };
    await use({
      incident,
      path: pagePath(incident, period, "a"),
      rosa,
      ben,
      commander,
      send,
      stored,
      write,
      submit,
      approve,
    });
  },
});

export const field = (page: Page, name: string) => page.getByRole("textbox", { name, exact: true });
export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const sheet = (page: Page) => page.getByRole("article");
export const saveSign = (page: Page) => page.locator(".save-sign");
export const stage = (page: Page) => page.locator(".list-bar .badge");

export async function expectSaved(...pages: Page[]) {
  for (const page of pages) await expect(saveSign(page)).toHaveText("Saved");
}

/** In bytes, from an empty cache. A new document is opened, since a reload may use what the last one holds. */
export async function firstLoadOf(page: Page): Promise<number> {
  const address = page.url();
  await page.goto("about:blank");
  return bytesOnTheWire(page, async () => {
    await page.goto(address);
    await expectSaved(page);
  });
}

export async function sign(page: Page, action: "Submit" | "Approve") {
  await button(page, action).click();
  await button(page, `Sign and ${action.toLowerCase()}`).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

export async function pick(page: Page, typed: string, offered: string) {
  await field(page, "Identifier of a new resource").fill(typed);
  await page.getByRole("option", { name: offered }).first().click();
}

export async function importRoster(
  page: Page,
  file: string | { name: string; mimeType: string; buffer: Buffer },
  count: number,
) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, "Import a file").click();
  await (await chooser).setFiles(file);
  await button(page, `Import ${count} resources`).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

/** The text of the PDF behind an item of the Print menu, fetched with the page's own sign-in. */
export async function printed(page: Page, item: string): Promise<string> {
  await button(page, "Print").click();
  const href = await page.getByRole("menuitem", { name: item }).getAttribute("href");
  await page.keyboard.press("Escape");
  return pdfText(page, href);
}

export async function pdfText(page: Page, href: string | null): Promise<string> {
  const bytes = await page.evaluate(async (url) => [...new Uint8Array(await (await fetch(url!)).arrayBuffer())], href);
  return (await extractText(new Uint8Array(bytes), { mergePages: true })).text.replace(/\s+/g, " ");
}

/** Puts the page's socket on a cable that the test can pull. */
export async function cable(page: Page) {
  let state: "whole" | "deaf" | "cut" = "whole";
  let socket: WebSocketRoute | undefined;
  await page.routeWebSocket("**/api/live", (route) => {
    if (state === "cut") return route.close();
    socket = route;
    route.connectToServer().onMessage((message) => state === "whole" && route.send(message));
  });
  await page.reload();
  await expectSaved(page);
  return {
    /** Commands still reach the server, but its answers are lost. */
    deafen: () => (state = "deaf"),
    async cut() {
      state = "cut";
      await socket?.close();
      await expect(saveSign(page)).toContainText("Offline");
    },
    mend: () => (state = "whole"),
  };
}
