import type { Page } from "@playwright/test";
import { readdirSync, readFileSync } from "node:fs";
import type { FieldLink } from "../src/api/field";
import { apiPath } from "../src/api/paths";
import { period, test } from "./editing/desk";
import { expect, expectAccessible, violationsOn } from "./stage";

const INCIDENT = "/incidents/:incident";
const PERIOD = `${INCIDENT}/periods/:period`;
const LIST = `${PERIOD}/lists/:list/*?`;

/** A route as App.tsx writes it, words that show once it has drawn its content, and what follows in the address. */
type Screen = readonly [route: string, words: string | RegExp, rest?: string];

const ENTRANCES: readonly Screen[] = [
  ["/wall", /code/i],
  ["/sign-in", "Username"],
  ["/setup", "Username", "#secret"],
  ["/reset", "New password", "#secret"],
];

const SCREENS: readonly Screen[] = [
  ["/", "Cedar Fire"],
  ["/account", "New token"],
  ["/unsent", "Everything is saved"],
  ["/people", "Rosa Vega"],
  [INCIDENT, "Day 1"],
  [`${INCIDENT}/roster`, "Engine 12"],
  [`${INCIDENT}/search`, "Division A", "?q=engine"],
  [`${INCIDENT}/channels`, "Tac 2"],
  [`${INCIDENT}/signing`, "Division B"],
  [`${INCIDENT}/replay`, "Hold the line."],
  [`${INCIDENT}/history`, "Rosa Vega submitted"],
  [`${INCIDENT}/compare`, "Division A"],
  [`${INCIDENT}/hours`, "Engine 12"],
  [`${INCIDENT}/trail`, "Division A", "?resource=e12"],
  [`${INCIDENT}/links`, "Division A"],
  [`${INCIDENT}/people`, "Ben Okafor"],
  [`${INCIDENT}/record`, "Check a printed sheet"],
  [PERIOD, "Division B"],
  [`${PERIOD}/board`, "Engine 12"],
  [`${PERIOD}/worksheet`, "Engines"],
  [`${PERIOD}/facts`, "Safety"],
  [`${PERIOD}/readiness`, "Division B"],
  [`${PERIOD}/receipts`, "Division A"],
  [`${PERIOD}/wall`, "Division A"],
  [LIST, "Is the road open?"],
  [LIST, "Rosa Vega", "/history"],
  [LIST, "Snags above the road.", "/attachments/r1"],
];

test("the_sweep_knows_every_route_and_every_page", () => {
  const app = readFileSync(new URL("../src/app/App.tsx", import.meta.url), "utf8");
  const routes = [...app.matchAll(/\spath=(?:"([^"]*)"|(\S+))/g)].map(([, literal, computed]) => literal ?? computed);
  expect(new Set([...ENTRANCES, ...SCREENS].map(([route]) => route))).toEqual(new Set(routes));
  const pages = readdirSync(new URL("..", import.meta.url)).filter((file) => file.endsWith(".html"));
  expect(pages).toEqual(["field.html", "index.html"]);
});

test("axe_finds_no_violation_on_any_screen_in_dark_or_light", async ({ desk, admin, pageOf, page: stranger }) => {
  const { incident, rosa, send } = desk;
  await admin.send(incident, { type: "AssignRole", username: admin.username, role: "IC" });
  const engine = { identifier: "Engine 12", requestNumber: "E-12", leader: "Ana Ríos", persons: "4", type: "ENG6" };
  await rosa.send(incident, { type: "CheckInResource", resource: "e12", cells: engine });
  await rosa.send(incident, { type: "AddChannel", channel: "t2", cells: { name: "Tac 2", rxFrequency: "168.2000" } });
  const cells = { title: "Safety", text: "Stay clear of snags." };
  await rosa.send(incident, { type: "AddSharedFact", period, fact: "safety", table: "paragraphs", cells });
  const value = { name: "Engines", kind: "equipment", types: "ENG6" } as const;
  await rosa.send(incident, { type: "ChangeWorksheetCategory", period, category: "engines", previous: null, value });
  await send(rosa, { type: "AssignResource", row: "r1", resource: "e12" });
  const row = { table: "resources", row: "r1" } as const;
  await send(rosa, { type: "ChangeCell", ...row, column: "attachment", previous: "", value: "true" });
  const changes = [{ from: 0, to: 0, insert: "Snags above the road." }];
  await send(rosa, { type: "ChangeAttachmentText", row: "r1", field: "siteSafety", baseVersion: 1, changes });
  await desk.approve();
  const link = await rosa.call<FieldLink>("POST", `${apiPath(incident, period, "a")}/link`, {});
  await send(rosa, { type: "ChangeCell", ...row, column: "notes", previous: "", value: "Drop Point 3" });
  await rosa.send(incident, {
    type: "AddComment",
    period,
    list: "a",
    comment: "c1",
    block: "resources",
    text: "Is the road open?",
  });
  await desk.write("b");
  await desk.submit("b");

  for (const [route, words, rest = ""] of [...ENTRANCES, ["/f", "Engine 12", new URL(link.address).hash] as const]) {
    await stranger.goto(route + rest);
    await inspect(stranger, words);
  }

  const page = await pageOf(admin, "/nowhere");
  await inspect(page, "Page not found");
  const goWithoutReloading = (address: string) => page.evaluate((to) => history.pushState(null, "", to), address);
  for (const [route, words, rest = ""] of SCREENS) {
    const path = route.replace(":incident", incident).replace(":period", period).replace(":list/*?", "a");
    await goWithoutReloading(path + rest);
    await inspect(page, words);
    // So that this screen's words cannot pass for the next one's.
    await goWithoutReloading("/nowhere");
    await expect(page.locator("main")).toContainText("Page not found");
  }

  await test.step("the same inspection does find a fault", async () => {
    await page
      .locator("main")
      .evaluate((main) => main.insertAdjacentHTML("beforeend", '<p style="color: #333">Dim</p><button></button>'));
    expect(await violationsOn(page, "dark")).toEqual([expect.stringMatching(/^color-contrast/)]);
    expect(await violationsOn(page, "light")).toContainEqual(expect.stringMatching(/^button-name/));
  });
});

async function inspect(page: Page, words: string | RegExp) {
  await expect.soft(page.locator("main"), page.url()).toContainText(words);
  await expect(page.locator(".loading")).toHaveCount(0);
  await expectAccessible(page);
}
