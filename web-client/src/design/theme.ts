import { keepPreference, preference } from "../offline/preferences";

export const themes = ["system", "light", "dark"] as const;
export type Theme = (typeof themes)[number];

const key = "muster.theme";

export function currentTheme(): Theme {
  return themes.find((theme) => theme === document.documentElement.dataset.theme) ?? "system";
}

/** A browser that forbids storage still takes the theme, until the page is left. */
export function chooseTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  keepPreference(key, theme);
}

export function restoreTheme(): void {
  document.documentElement.dataset.theme = preference(key) ?? "system";
}
