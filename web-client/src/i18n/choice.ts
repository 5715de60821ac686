import { useSyncExternalStore } from "react";
import { keepPreference, preference } from "../offline/preferences";
import { bestLanguage, languages, type Language } from "./languages";
import { installMessages } from "./messages";

const key = "muster.language";
const listeners = new Set<() => void>();
let current: Language = "en";

/** Takes up the language last chosen in this browser, or else the browser's own. */
export function restoreLanguage(): Promise<void> {
  return speak(bestLanguage([preference(key) ?? "", ...navigator.languages]));
}

/** Rejects, and changes nothing, if the language's messages cannot be fetched. */
export async function chooseLanguage(language: Language): Promise<void> {
  await speak(language);
  keepPreference(key, language);
}

export function useLanguage(): Language {
  return useSyncExternalStore(subscribe, () => current);
}

async function speak(language: Language): Promise<void> {
  const { load, locale } = languages[language];
  installMessages((await load()).default, locale);
  document.documentElement.lang = locale;
  current = language;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
