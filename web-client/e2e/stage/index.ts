import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect, type BrowserContext, type Page } from "@playwright/test";
import { password, Person } from "./people";
import { Relay } from "./relay";
import { Server } from "./server";

export { expect, password, Person, Server };

interface Shared {
  server: Server;
  admin: Person;
}

interface PerTest {
  /** A browser of this person's own, signed in, at `path`. An uncaught error in it fails the test. */
  pageOf: (person: Person, path: string) => Promise<Page>;
  /** Another way to the server, which the test can cut. */
  relay: Relay;
}

/** The browser only logs what the content security policy blocks, so a test would not otherwise notice. */
export function notePolicyViolations(context: BrowserContext, errors: string[]) {
  context.on("console", (line) => line.text().includes("Content Security Policy") && errors.push(line.text()));
}

export const test = base.extend<PerTest, Shared>({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = new Server(password);
      await server.start();
      await use(server);
      await server.dispose();
    },
    { scope: "worker", timeout: 120_000 },
  ],

  admin: [
    async ({ server }, use) => use(await Person.withToken(server, "admin", "Administrator")),
    { scope: "worker" },
  ],

  baseURL: ({ server }, use) => use(server.origin),

  context: async ({ context }, use) => {
    const errors: string[] = [];
    notePolicyViolations(context, errors);
    await use(context);
    expect(errors).toEqual([]);
  },

  relay: async ({ server }, use) => {
    const relay = await Relay.to(server);
    await use(relay);
    relay.close();
  },

  pageOf: async ({ browser, baseURL }, use) => {
    const contexts: BrowserContext[] = [];
    const errors: string[] = [];
    await use(async (person, path) => {
      const context = await browser.newContext({ baseURL });
      contexts.push(context);
      const page = await context.newPage();
      context.on("weberror", (thrown) => errors.push(String(thrown.error().stack)));
      notePolicyViolations(context, errors);
      await page.goto(path);
      await signIn(page, person.username);
      await page.waitForURL((url) => url.pathname !== "/sign-in");
      return page;
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(errors).toEqual([]);
  },
});

export async function signIn(page: Page, username: string, secret = password) {
  await page.getByLabel("Username").fill(username);
  await page.getByLabel("Password", { exact: true }).fill(secret);
  await page.getByRole("button", { name: "Sign in" }).click();
}

const RULES = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
/** A theme changes nothing but colours, and these are the rules that look at those. */
const COLOUR_RULES = ["color-contrast", "link-in-text-block"];

export async function violationsOn(page: Page, colorScheme: "dark" | "light"): Promise<string[]> {
  await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
  // A page needs axe's large source only once.
  const axeSource = (await page.evaluate(() => "axe" in window)) ? ";" : undefined;
  const axe = new AxeBuilder({ page, axeSource }).options({ resultTypes: ["violations"] }).setLegacyMode();
  const { violations } = await (colorScheme === "dark" ? axe.withRules(COLOUR_RULES) : axe.withTags(RULES)).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
}

/** Runs axe on the page as it stands, in dark and in light. */
export async function expectAccessible(page: Page) {
  for (const colorScheme of ["dark", "light"] as const) {
    expect.soft(await violationsOn(page, colorScheme), `${page.url()} in ${colorScheme}`).toEqual([]);
  }
}
