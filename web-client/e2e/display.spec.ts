import type { Page } from "@playwright/test";
import type { Command } from "../src/api/commands";
import { apiPath, pagePath } from "../src/api/paths";
import { expect, expectAccessible, test } from "./stage";

const HOUR = 3_600_000;
const inHours = (hours: number) => new Date(Date.now() + hours * HOUR).toISOString();
const crews = Array.from({ length: 24 }, (_, n) => `Crew ${n + 101}`);

async function show(screen: Page, view: string) {
  await screen.getByRole("button", { name: /All in turn|Overview|Resource board|Each list|Latest changes/ }).click();
  await screen.getByRole("menuitem", { name: view }).click();
  await expect(screen.getByRole("menu")).toBeHidden();
}

/** Turns through a view's pages, and gives each of `selector` that was at some time wholly on the screen. */
async function readThrough(screen: Page, selector: string): Promise<string[]> {
  // A new size is measured, and then drawn.
  await screen.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const pages = Number(/Page \d+ of (\d+)/.exec(await screen.locator("footer").innerText())?.[1] ?? 1);
  const seen = new Set<string>();
  for (let page = 0; page < pages; page++) {
    const texts = await screen.locator(selector).evaluateAll((elements) => {
      const frame = document.querySelector(".wall-scene")?.getBoundingClientRect() ?? new DOMRect();
      const inside = ({ left, top, right, bottom }: DOMRect) =>
        left >= frame.left && top >= frame.top && right <= frame.right + 1 && bottom <= frame.bottom + 1;
      return elements.filter((each) => inside(each.getBoundingClientRect())).map((each) => each.textContent);
    });
    for (const text of texts) seen.add(text);
    if (pages > 1) await screen.getByRole("button", { name: "Next page" }).click();
  }
  return [...seen].sort();
}

test("a screen is paired by its code, shows the plan with nobody touching it, and goes blank when revoked", async ({
  admin,
  pageOf,
  page: screen,
}) => {
  const rosa = await admin.addPerson("Rosa Vega");
  const incident = await admin.openIncident("Cedar Fire", [[rosa, "RESL"]]);
  const send = (command: Command) => rosa.send(incident, command);
  const a = { period: "day1", list: "a" };
  const schedule = { name: "Day 1", from: inHours(2), to: inHours(14), deadline: inHours(1) };
  await send({ type: "OpenOperationalPeriod", period: "day1", ...schedule });
  await send({ type: "CreateAssignmentList", ...a, division: "A" });
  const changes = [{ from: 0, to: 0, insert: "Call 970-555-0142 for water." }];
  await send({ type: "ChangeWorkAssignment", ...a, baseVersion: 1, changes });
  for (const [n, identifier] of crews.entries()) {
    await send({
      type: "AssignResource",
      ...a,
      row: `r${n}`,
      identifier,
      persons: 20,
      notes: "Report to Drop Point 4 with lunches",
    });
  }

  let silent = false;
  await screen.routeWebSocket("**/api/granted/live", (socket) =>
    socket.connectToServer().onMessage((message) => silent || socket.send(message)),
  );
  await screen.clock.install();
  await screen.goto("/wall");
  const code = screen.getByText(/^[A-Z]{3} [A-Z]{3}$/);
  const first = await code.innerText();
  await expectAccessible(screen);
  const planner = await pageOf(rosa, `${pagePath(incident)}/links`);
  await planner.getByRole("button", { name: "Pair a display" }).click();
  await planner.getByRole("textbox", { name: "Code" }).fill(first.toLowerCase());
  await planner.keyboard.press("Enter");
  await expect(screen.getByText("Plan being drafted")).toBeVisible();
  await expect(planner.getByRole("row", { name: "Planning room" })).toContainText("Masked");

  await test.step("the overview has the head count, the deadline and who is editing, and no phone number", async () => {
    await show(screen, "Overview");
    await planner.goto(pagePath(incident, "day1", "a"));
    await expect(screen.getByRole("row", { name: "Division A" })).toContainText("480Call ***-**** for water.Rosa Vega");
    await expect(screen.locator(".wall-due")).toContainText(/1 h|5\d min/);
  });

  await test.step("on any screen, the pages of the board and of a list leave nothing out", async () => {
    const parts = { "Resource board": ".t-card strong", "Each list": ".wall-line strong" };
    for (const [view, selector] of Object.entries(parts)) {
      await show(screen, view);
      for (const [width, height] of [
        [1080, 1920],
        [3840, 2160],
        [1920, 1080],
      ] as const) {
        await screen.setViewportSize({ width, height });
        expect(await readThrough(screen, selector), `${view} at ${width}`).toEqual(crews);
      }
      await expectAccessible(screen);
    }
  });

  await test.step("it turns by itself, marks a change, and follows into the next period", async () => {
    await screen.goto("/wall?show=overview,changes");
    await expect(screen.getByRole("table")).toBeVisible();
    await send({ type: "ReleaseResource", ...a, row: "r0" });
    await screen.clock.fastForward(12_000);
    await expect(screen.getByRole("listitem").first()).toContainText("Rosa Vega took off Crew 101Just changed");
    await show(screen, "Latest changes");
    await expectAccessible(screen);
    await send({
      type: "OpenOperationalPeriod",
      period: "night1",
      name: "Night 1",
      from: inHours(14),
      to: inHours(26),
    });
    const begun = { ...schedule, from: inHours(-1) };
    await send({ type: "ChangeOperationalPeriod", period: "day1", previous: schedule, schedule: begun });
    await expect(screen.getByRole("heading", { level: 1 })).toHaveText("Cedar Fire · Night 1");
  });

  await test.step("it says when the server falls silent, and loads the upgrade that comes back", async () => {
    silent = true;
    await screen.clock.fastForward(14_000);
    await expect(screen.getByText(/This picture is from \d{4}, 1 min old/)).toBeVisible();
    const upgraded = { contentType: "text/html", body: '<script type="module" src="/assets/newer.js"></script>' };
    await screen.route("**/wall", (route) => route.fulfill(upgraded), { times: 1 });
    const reloaded = screen.waitForEvent("load");
    silent = false;
    await reloaded;
    await expect(screen.getByRole("heading", { level: 1 })).toHaveText("Cedar Fire · Night 1");
    await expect(screen.getByRole("alert")).toBeHidden();
  });

  const { grants } = await rosa.get<{ grants: { id: string }[] }>(`${apiPath(incident)}/grants`);
  await rosa.call("DELETE", `${apiPath(incident)}/grants/${grants[0]?.id}`);
  await expect(screen.getByText("This display was revoked.")).toBeVisible();
  await expect(code).not.toHaveText(first);
  await expect(screen.getByText("Cedar Fire")).toBeHidden();
});
