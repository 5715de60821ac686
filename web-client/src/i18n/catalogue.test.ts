import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { describeProblem, enumerate, inOurWords, isMessageKey, t } from ".";
import spanish from "./es";
import { installMessages } from "./messages";
import { actorName, listName } from "./names";

test("every_refusal_of_the_servers_is_worded_from_the_values_that_it_sends", () => {
  const root = join(import.meta.dirname, "../../..");
  const causes = readdirSync(root)
    .map((module) => join(root, module, "src/main/java"))
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: "utf8" }).map((file) => join(folder, file)))
    .filter((file) => file.endsWith(".java"))
    .map((file) => readFileSync(file, "utf8"))
    .filter((source) => /enum \w+ implements Cause/.test(source))
    .flatMap((source) => [...source.matchAll(/^ {4}([A-Z_]+)\((.*?)\)[,;]$/gms)]);
  expect(causes.length).toBeGreaterThan(40);
  for (const [, name, template] of causes) {
    const key = `refusals.${name.toLowerCase().replaceAll("_", "-")}`;
    const args = Object.fromEntries([...template.matchAll(/\{(\w+)\}/g)].map(([, arg]) => [arg, "1"]));
    expect.soft(isMessageKey(key) && t(key, inOurWords(args)), `${key} is missing from en/refusals.json`).toBeTruthy();
  }
});

test("a_refusal_is_worded_from_its_code_and_keeps_users_text_as_text", () => {
  const refusal = { code: "request-number-taken", detail: "", args: { requestNumber: "E-1", identifier: "<b>{x}" } };
  expect(describeProblem(refusal)).toBe("E-1 is already on the roster, as “<b>{x}”. Edit that entry instead.");
});

test("a_refusal_that_cannot_be_worded_shows_the_servers_sentence", () => {
  expect(describeProblem({ code: "from-a-newer-server", detail: "Do this.", args: {} })).toBe("Do this.");
  expect(describeProblem({ code: "request-number-taken", detail: "Do that.", args: {} })).toBe("Do that.");
});

test.each([
  [{ branch: "I", division: "A" }, "Division A"],
  [{ division: "division B" }, "division B"],
  [{ group: "Structure" }, "Structure Group"],
  [{ group: "Grupo de Rescate" }, "Grupo de Rescate"],
  [{ branch: "II" }, "Branch II"],
  [{ division: " " }, "Unnamed list"],
])("a_list_is_named_as_people_say_it: %j", (place, name) => {
  expect(listName({ branch: "", division: "", group: "", stagingArea: "", ...place })).toBe(name);
});

test("a_field_link_and_a_channels_column_are_named_in_the_screens_language", () => {
  installMessages(spanish, "es-MX");
  expect(actorName({ id: "link-0123456789ab", name: "Field link" })).toBe("Enlace de campo");
  expect(actorName({ id: "a1", name: "Field link" })).toBe("Field link");
  expect(inOurWords({ field: "rxFrequency" }).fieldName).toBe("Frecuencia RX");
});

test("a_long_run_of_names_is_cut_short_but_never_by_one", () => {
  expect(enumerate(["A", "B", "C"], 2)).toBe("A, B, and C");
  expect(enumerate(["A", "B", "C", "D"], 2)).toBe("A, B, and 2 more");
});

test("a_head_count_of_one_is_singular_unless_some_are_uncounted", () => {
  expect(["1", "1+"].map((persons) => t("board.heads", { persons }))).toEqual(["1 person", "1+ persons"]);
});
