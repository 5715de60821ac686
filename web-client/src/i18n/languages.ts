import type { Areas } from "./areas";

interface Speech {
  /** In the language itself, so that someone lost in another can find it. */
  name: string;
  /** Whose dates, numbers and plurals it takes. */
  locale: string;
  load: () => Promise<{ default: Areas }>;
}

export const languages = {
  en: { name: "English", locale: "en", load: () => import("./en") },
  es: { name: "Español", locale: "es-MX", load: () => import("./es") },
  "pt-BR": { name: "Português", locale: "pt-BR", load: () => import("./pt-BR") },
} satisfies Record<string, Speech>;

export type Language = keyof typeof languages;

export const languageCodes = Object.keys(languages) as Language[];

/** The first of these language tags that Muster speaks, whatever its country, or else English. */
export function bestLanguage(wanted: readonly string[]): Language {
  const base = (tag: string) => tag.toLowerCase().split("-")[0];
  return wanted.flatMap((tag) => languageCodes.filter((code) => base(code) === base(tag)))[0] ?? "en";
}
