import type { ReactNode } from "react";
import { I18nProvider } from "react-aria-components";
import { useLanguage } from "./choice";
import { languages } from "./languages";

/** Draws everything afresh when the language changes. Unsaved edits are held outside React, and so survive. */
export function Spoken({ children }: { children: ReactNode }) {
  const { locale } = languages[useLanguage()];
  return (
    <I18nProvider key={locale} locale={locale}>
      {children}
    </I18nProvider>
  );
}
