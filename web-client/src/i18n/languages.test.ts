import { expect, test } from "vitest";
import { describeProblem, t } from ".";
import { faultsOf } from "../../scripts/messages.mjs";
import { formatDay, formatDayAndTime, formatSpan } from "../time/format";
import { bestLanguage, languages, type Language } from "./languages";
import { installMessages } from "./messages";

async function speak(language: Language) {
  installMessages((await languages[language].load()).default, languages[language].locale);
}

const refusal = (code: string, args: Record<string, string>) => describeProblem({ code, detail: "English", args });

test.each([
  [["es-AR", "en"], "es"],
  [["fr", "pt-PT", "en"], "pt-BR"],
  [["", "en-GB", "es"], "en"],
  [["de"], "en"],
])("the_first_language_that_muster_speaks_is_taken: %j", (wanted, language) => {
  expect(bestLanguage(wanted)).toBe(language);
});

test("the_servers_english_and_codes_stay_out_of_a_sentence", async () => {
  await speak("pt-BR");
  const place = { where: "Branch II", branch: "II", division: "", group: "", stagingArea: "" };
  expect(refusal("blocked", { ...place, checks: "no-location" })).toMatch(/marcado em Setor II\.$/);
  expect(refusal("not-a-signer", { roles: "PSC, OSC" })).toBe(
    "Para isso é preciso ser Chefe da Seção de Planejamento ou Chefe da Seção de Operações.",
  );
  expect(refusal("empty-field", { field: "post" })).toBe("Preencha “Cargo”.");
  expect(refusal("clash-in-form", { field: "status", current: "outOfService", yours: "released" })).toMatch(
    /“Indisponível”.*“Desmobilizado”/,
  );
});

test("days_and_numbers_follow_the_language_and_times_the_incidents_zone", async () => {
  await speak("es");
  expect(formatDayAndTime("2026-01-14T03:00:00Z", "America/Mexico_City")).toMatch(/^mar.* 13 .*ene, 2100\u00a0h$/);
  const span = { from: "2026-01-14T06:00:00Z", to: "2026-01-14T18:00:00Z" };
  expect(formatSpan(span, "UTC")).toMatch(/ene, de 0600 a 1800\u00a0h$/);
  expect(t("periods.count", { count: 12345 })).toBe("12,345");
  await speak("pt-BR");
  expect(formatDay("2026-02-01", "full")).toMatch(/^1 de fev/);
  expect(t("periods.count", { count: 12345 })).toBe("12.345");
});

test.each([
  [{}, "a is missing"],
  [{ a: " " }, "a has no text"],
  [{ a: "{kind, select, x {{n}} other {}}", b: "B" }, "b is not in English"],
  [{ a: "{kind, select, x {{n}}" }, "a is malformed"],
  [{ a: "{kind, select, x {{m}} other {}}" }, "a takes {kind, kind=other, kind=x, m}"],
  [{ a: "{kind, select, y {{n}} other {}}" }, "a takes {kind, kind=other, kind=y, n}"],
])("a_translation_that_departs_from_the_english_is_a_fault: %j", (messages, fault) => {
  expect(faultsOf(messages, { a: "{kind, select, x {{n}} other {}}" })).toEqual([expect.stringContaining(fault)]);
});
