export const themes = ["system", "light", "dark"] as const;
export type Theme = (typeof themes)[number];

const key = "muster.theme";

export function currentTheme(): Theme {
  return themes.find((theme) => theme === document.documentElement.dataset.theme) ?? "system";
}

/** A browser that forbids storage still takes the theme, until the page is left. */
export function chooseTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  try {
    localStorage.setItem(key, theme);
  } catch {
    // See above.
  }
}

export function restoreTheme(): void {
  try {
    document.documentElement.dataset.theme = localStorage.getItem(key) ?? "system";
  } catch {
    // Then the system's theme holds.
  }
}
