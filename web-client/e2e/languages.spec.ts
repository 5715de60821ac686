import { button, field, period, test } from "./editing/desk";
import { expect, expectAccessible, password } from "./stage";

test.use({ locale: "pt-PT" });

test("a_refusal_a_check_and_the_history_are_in_the_language_that_the_person_chooses", async ({ page, desk }) => {
  for (const list of ["a", "b"]) {
    await desk.send(desk.rosa, { type: "AssignResource", row: "engine", identifier: "Engine 12" }, list);
  }
  const html = page.locator("html");

  await test.step("the browser's language comes first, and the sign-in page offers the others", async () => {
    await page.goto(desk.path);
    await expect(button(page, "Entrar")).toBeVisible();
    await expect(html).toHaveAttribute("lang", "pt-BR");
    await button(page, "Español").click();
    await page.getByLabel("Usuario").fill(desk.rosa.username);
    await page.getByLabel("Contraseña", { exact: true }).fill("not the password");
    await button(page, "Iniciar sesión").click();
    await expect(page.getByText("El usuario o la contraseña son incorrectos.")).toBeVisible();
    await expectAccessible(page);
  });

  await test.step("the choice outlasts the page, and names the other list in a check", async () => {
    await page.getByLabel("Contraseña", { exact: true }).fill(password);
    await button(page, "Iniciar sesión").click();
    await page.waitForURL(`**/${period}/lists/a`);
    await page.reload();
    await expect(html).toHaveAttribute("lang", "es-MX");
    await expect(page.getByRole("region", { name: "Verificaciones" })).toContainText(
      "Engine 12 también está en otra fila, en División B.",
    );
  });

  await test.step("the account menu changes it again, and what was being typed is kept", async () => {
    await field(page, "Líder de recurso 1").fill("Inés Mora");
    await button(page, "Menú de la cuenta de Rosa Vega").click();
    await expect(page.getByRole("menuitemradio", { name: "Español" })).toBeChecked();
    await page.getByRole("menuitemradio", { name: "Português" }).click();
    await page.getByRole("link", { name: "Histórico" }).click();
    await expect(page.getByRole("link", { name: "Rosa Vega designou Engine 12" })).toBeVisible();
    await expect.poll(async () => (await desk.stored()).resources[0]?.leader).toBe("Inés Mora");
  });
});

test("the_form_that_is_proposed_is_the_languages_own_and_a_commander_needs_no_deputy", async ({
  page,
  admin,
  desk,
}) => {
  await page.goto("/");
  await button(page, "Español").click();
  await page.getByLabel("Usuario").fill(admin.username);
  await page.getByLabel("Contraseña", { exact: true }).fill(password);
  await button(page, "Iniciar sesión").click();
  await button(page, "Abrir un incidente").click();
  await expect(page.getByLabel("Formato")).toHaveValue("sci-mx");

  const incident = await admin.openIncident("Sierra", [[desk.rosa, "RESL"]], "sci-mx");
  await page.goto(`/incidents/${incident}/people`);
  const warning = page.getByText("No se pueden aprobar listas");
  await expect(warning).toContainText("Comandante del Incidente");
  await admin.send(incident, { type: "AssignRole", username: desk.commander.username, role: "IC" });
  await expect(warning).toBeHidden();
});

test.describe("on the Mexican form", () => {
  test.use({ form: "sci-mx", locale: "en-US" });

  test("the_long_labels_of_a_204a_fit_a_phone", async ({ desk, pageOf }) => {
    await desk.send(desk.rosa, { type: "AssignResource", row: "r1", identifier: "Pipa 3" });
    const tick = { table: "resources", row: "r1", column: "attachment", previous: "", value: "true" } as const;
    await desk.send(desk.rosa, { type: "ChangeCell", ...tick });
    const page = await pageOf(desk.rosa, `${desk.path}/attachments/r1`);
    await page.setViewportSize({ width: 320, height: 740 });
    await expect(page.getByText("El plan de seguridad")).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
});
