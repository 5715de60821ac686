import type { Page } from "@playwright/test";
import type { Incident } from "../src/api/incident";
import type { AssignmentList } from "../src/api/list";
import { apiPath, pagePath } from "../src/api/paths";
import { expect, expectAccessible, test as base, type Person } from "./stage";

/** An incident with one period, `day`, whose commander does all the writing and signing. */
class Plan {
  constructor(
    readonly commander: Person,
    readonly incident: string,
  ) {}

  get path() {
    return pagePath(this.incident, "day");
  }

  async draft(list: string, work = "Hold the line.") {
    await this.commander.send(this.incident, { type: "CreateAssignmentList", period: "day", list, division: list });
    if (work) await this.write(list, work);
  }

  async write(list: string, insert: string) {
    const [baseVersion, changes] = [await this.version(list), [{ from: 0, to: 0, insert }]];
    await this.commander.send(this.incident, {
      type: "ChangeWorkAssignment",
      period: "day",
      list,
      baseVersion,
      changes,
    });
  }

  async sign(list: string, step: "Submit" | "Approve") {
    await this.commander.send(this.incident, {
      type: `${step}AssignmentList`,
      period: "day",
      list,
      version: await this.version(list),
    });
  }

  private async version(list: string) {
    return (await this.commander.get<AssignmentList>(apiPath(this.incident, "day", list))).version;
  }
}

const test = base.extend<{ plan: Plan }>({
  plan: async ({ admin }, use) => {
    const commander = await admin.addPerson("Dana Cole");
    const incident = await admin.openIncident("Cedar Fire", [[commander, "IC"]]);
    const schedule = { name: "Day 1", from: "2026-07-14T06:00:00-06:00", to: "2026-07-14T18:00:00-06:00" };
    await commander.send(incident, { type: "OpenOperationalPeriod", period: "day", ...schedule });
    await use(new Plan(commander, incident));
  },
});

const row = (page: Page, list: string) => page.getByRole("row", { name: `Division ${list}` });

test("a_period_shows_each_lists_standing_live_and_a_supervisor_only_what_is_approved", async ({
  plan,
  admin,
  pageOf,
}) => {
  const lee = await admin.addPerson("Lee Tanaka");
  await admin.send(plan.incident, { type: "AssignRole", username: lee.username, role: "SUPERVISOR" });
  const [page, field] = [await pageOf(plan.commander, plan.path), await pageOf(lee, plan.path)];
  await expect(field.getByText("No approved lists yet")).toBeVisible();

  await plan.draft("A");
  await plan.draft("B", "");
  await plan.sign("A", "Submit");
  await expect(row(page, "B")).toContainText("1 to fix");
  await expect(page.getByRole("status")).toContainText("One list awaits your signature");
  await expectAccessible(page);

  await plan.sign("A", "Approve");
  await plan.write("A", "Mop up. ");
  await expect(row(page, "A")).toContainText(/Correcting.*Rev. 1 in force/);
  await page.getByRole("button", { name: "Print Division A" }).click();
  await expect(page.getByRole("menuitem", { name: "in force" })).toHaveAttribute(
    "href",
    /pdf\?revision=1&link=masked$/,
  );
  await page.keyboard.press("Escape");
  await expect(field.getByRole("rowheader")).toHaveText(["Division A"]);
  await expect(row(field, "A")).toContainText("Approved");
  await expect(field.getByRole("button", { name: "New list" })).toHaveCount(0);

  await plan.commander.send(plan.incident, { type: "WithdrawAssignmentList", period: "day", list: "B" });
  await expect(page.getByRole("table", { name: "Withdrawn lists" })).toContainText("Division B");
});

test("the_next_period_is_typed_in_the_incidents_zone_and_carries_the_lists_forward", async ({ plan, pageOf }) => {
  await plan.draft("A");
  const page = await pageOf(plan.commander, pagePath(plan.incident));
  await expect(page.getByRole("row", { name: "Day 1" })).toContainText("Tue, Jul 14 at 0600 – 1800");
  await expectAccessible(page);
  await page.getByRole("button", { name: "Open a period" }).click();
  await page.getByLabel("Time from").fill("7:00");
  await page.getByLabel("Time to").fill("2500");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Type a time from 0000 to 2400")).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Time to").fill("2400");
  await page.keyboard.press("Enter");
  await expect(row(page, "A")).toContainText("Draft");
  await expect(page.getByText("Wed, Jul 15 at 0700 – 2400")).toBeVisible();

  await page.getByRole("button", { name: "Edit period" }).click();
  await page.getByLabel("Plan due at").fill("0400");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Wed, Jul 15 at 0400")).toBeVisible();
  expect((await plan.commander.get<Incident>(apiPath(plan.incident))).periods[1]).toMatchObject({
    name: "Day 2",
    from: "2026-07-15T13:00:00Z",
    to: "2026-07-16T06:00:00Z",
    deadline: "2026-07-15T10:00:00Z",
  });
});

test("the_wall_fits_any_screen_and_turns_its_own_pages", async ({ plan, pageOf }) => {
  for (const list of "ABCDEFGHIJKLMN") await plan.draft(list, "Improve the dozer line along the ridge. ".repeat(9));
  const wall = await pageOf(plan.commander, `${plan.path}/wall`);
  for (const [width, height] of [
    [1080, 1920],
    [3840, 2160],
    [1920, 1080],
  ]) {
    await wall.setViewportSize({ width, height });
    await expect(wall.getByText(/Page \d of 2/)).toBeInViewport({ ratio: 1 });
    await expect(wall.getByRole("rowheader")).toHaveCount(7);
    await expect(wall.getByRole("row").last()).toBeInViewport({ ratio: 0.99 });
  }
  await expectAccessible(wall);

  await wall.clock.install();
  await wall.reload();
  await expect(row(wall, "A")).toContainText("Just changed");
  await wall.clock.fastForward(12_000);
  await expect(row(wall, "N")).toBeVisible();
});

test("the_wall_says_when_it_has_lost_the_server_and_recovers_by_itself", async ({ plan, pageOf, server }) => {
  await plan.draft("A");
  const wall = await pageOf(plan.commander, `${plan.path}/wall`);
  await expect(row(wall, "A")).toContainText("Hold the line.");
  await server.kill();
  try {
    await expect(wall.getByRole("alert")).toHaveText("Not live: the server is lost.");
    await expect(row(wall, "A")).toBeVisible();
    await expectAccessible(wall);
  } finally {
    await server.start();
  }
  await plan.sign("A", "Submit");
  await expect(row(wall, "A")).toContainText("Submitted");
  await expect(wall.getByRole("alert")).toBeHidden();
});
