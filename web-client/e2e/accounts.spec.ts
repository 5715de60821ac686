import type { Page } from "@playwright/test";
import { expect, expectAccessible, password, Server, signIn, test } from "./stage";

const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });

async function choose(page: Page, menu: string | RegExp, item: string) {
  await button(page, menu).click();
  await page.getByRole("menuitem", { name: item }).click();
}

test("a_first_run_leads_from_the_set_up_link_to_a_first_list", async ({ page }) => {
  const fresh = new Server();
  try {
    await fresh.start();
    await page.goto(fresh.origin);
    await expect(page.getByText("Open the set-up link")).toBeVisible();

    await page.goto(fresh.origin + /\/setup#\S+/.exec(fresh.output)?.[0]);
    await page.getByLabel("Full name").fill("Ana Ruiz");
    await page.getByLabel("Username").fill("ana");
    await page.getByLabel("Password").fill(password);
    await expectAccessible(page);
    await page.keyboard.press("Enter");
    await expect(page.getByText("No incidents yet")).toBeVisible();

    await button(page, "Open an incident").click();
    await page.getByLabel("Incident name").fill("Cedar Fire");
    await page.getByLabel("Time zone").selectOption("America/Denver");
    await expectAccessible(page);
    await button(page, "Open incident").click();

    await button(page, "Give yourself a role").click();
    await page.getByLabel("Role", { exact: true }).selectOption("PSC");
    await button(page, "Give role").click();

    await button(page, "Open a period").click();
    await button(page, "Open period").click();
    await expect(page.getByText("No assignment lists yet")).toBeVisible();
    await expect(page.getByText("0600 – 1800")).toBeVisible();

    await button(page, "New list").click();
    await page.getByLabel("Division").fill("A");
    await page.keyboard.press("Enter");
    await expect(page).toHaveURL(/\/lists\/division-a-/);
    await page.goBack();
    await expect(page.getByRole("row", { name: "Division A" })).toContainText("Draft");
  } finally {
    await fresh.dispose();
  }
});

test("signing_in_returns_to_the_address_asked_for_and_signing_out_closes_it", async ({ page, admin }) => {
  const rosa = await admin.addPerson("Rosa Vega");
  const roster = `/incidents/${await admin.openIncident("Cedar Fire", [[rosa, "RESL"]])}/roster`;
  await page.goto(roster);
  await signIn(page, rosa.username, "not her password");
  await expect(page.getByRole("alert")).toContainText("password");
  await expectAccessible(page);
  await signIn(page, rosa.username);
  await expect(page.getByText("The roster is empty")).toBeVisible();

  await choose(page, /Account menu/, "Sign out");
  await expect(page).toHaveURL("/sign-in");
  await page.goto(roster);
  await expect(button(page, "Sign in")).toBeVisible();
});

test("a_password_change_asks_other_browsers_to_sign_in_again_and_keeps_what_they_typed", async ({ admin, pageOf }) => {
  const rosa = await admin.addPerson("Rosa Vega");
  const other = await pageOf(rosa, `/incidents/${await admin.openIncident("Cedar Fire", [[rosa, "RESL"]])}/roster`);
  await button(other, "Check in a resource").click();
  await other.getByRole("textbox", { name: "Resource" }).fill("Engine 12");

  const page = await pageOf(rosa, "/account");
  await button(page, "Change password").click();
  await page.getByLabel("Current password").fill(password);
  await page.getByLabel("New password").fill("a new long secret");
  await page.keyboard.press("Enter");
  await expect(page.getByText("Your password is changed")).toBeVisible();

  await other.getByRole("dialog", { name: "Your sign-in has ended" }).getByLabel("Password").fill("a new long secret");
  await other.keyboard.press("Enter");
  await button(other, "Check in").click();
  await expect(other.getByRole("row", { name: "Engine 12" })).toBeVisible();
});

test("a_token_works_until_it_is_revoked", async ({ admin, pageOf, server }) => {
  const page = await pageOf(await admin.addPerson("Rosa Vega"), "/account");
  await button(page, "New token").click();
  await page.getByLabel("Name").fill("Map feed");
  await page.keyboard.press("Enter");
  const headers = { Authorization: `Bearer ${await page.getByLabel("Your token").inputValue()}` };
  const status = async () => (await fetch(`${server.url}/api/incidents`, { headers })).status;
  expect(await status()).toBe(200);
  await button(page, "Copy").click();
  await expect(button(page, "Copied")).toBeVisible();
  await button(page, "Close").click();
  await expectAccessible(page);

  await button(page, "Revoke Map feed").click();
  await button(page, "Revoke").click();
  await expect(page.getByText("Map feed")).toHaveCount(0);
  expect(await status()).toBe(401);
});

test("the_chosen_theme_outlasts_a_reload", async ({ admin, pageOf }) => {
  const page = await pageOf(admin, "/account");
  await page.getByLabel("Theme").selectOption("Dark");
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
});

test("an_administrator_adds_a_person_resets_their_password_once_and_disables_them", async ({ admin, pageOf, page }) => {
  const people = await pageOf(admin, "/people");
  await button(people, "Add a person").click();
  await people.getByLabel("Full name").fill("Noor Haddad");
  await people.getByLabel("Username").fill("noor");
  await people.getByLabel("First password").fill(password);
  await button(people, "Add person").click();
  await expect(people.getByRole("row", { name: "Noor Haddad" })).toBeVisible();
  await expectAccessible(people);

  await choose(people, "Actions for Noor Haddad", "Make a password reset link");
  const link = await people.getByRole("textbox", { name: "Reset link" }).inputValue();
  await button(people, "Close").click();
  async function reset(secret: string) {
    await page.goto(link);
    await page.getByLabel("New password").fill(secret);
    await page.keyboard.press("Enter");
  }
  await reset("her own choice");
  await expect(button(page, "Account menu for Noor Haddad")).toBeVisible();
  await reset("a second choice");
  await expect(page.getByRole("alert")).toContainText("link");
  await expectAccessible(page);

  await choose(people, "Actions for Noor Haddad", "Disable account");
  await button(people, "Disable account").click();
  await expect(people.getByRole("row", { name: "Noor Haddad" })).toContainText("Disabled");
  await page.goto("/");
  await signIn(page, "noor", "her own choice");
  await expect(page.getByRole("alert")).toBeVisible();
});

test("a_role_opens_an_incident_to_a_person_and_its_removal_closes_it_at_once", async ({ admin, pageOf }) => {
  const [chief, lee] = [await admin.addPerson("Dana Cole"), await admin.addPerson("Lee Tanaka")];
  const incident = `/incidents/${await admin.openIncident("Juniper Fire", [[chief, "PSC"]])}`;
  const his = await pageOf(lee, incident);
  await expect(his.getByRole("heading", { name: "This page cannot be shown" })).toBeVisible();

  const hers = await pageOf(chief, `${incident}/people`);
  await button(hers, "Give a role").click();
  await hers.getByLabel("Person").selectOption(lee.username);
  await hers.getByLabel("Role", { exact: true }).selectOption("AUDITOR");
  await expectAccessible(hers);
  await button(hers, "Give role").click();
  await expect(hers.getByRole("row", { name: "Lee Tanaka" })).toContainText("Auditor");
  await expectAccessible(hers);

  await his.getByRole("link", { name: "Go to your incidents" }).click();
  await expect(his.getByRole("row", { name: "Juniper Fire" })).toContainText("Auditor");
  await expectAccessible(his);
  await his.getByRole("link", { name: "Juniper Fire" }).click();
  await expect(his.getByText("No operational periods yet")).toBeVisible();
  await expect(button(his, "Open a period")).toHaveCount(0);

  await choose(hers, "Actions for Lee Tanaka", "Remove as Auditor");
  await button(hers, "Remove role").click();
  await expect(his.getByRole("heading", { name: "This page cannot be shown" })).toBeVisible();
});
