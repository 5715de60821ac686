import type { ReactNode } from "react";
import { useTitle } from "../design/Page";
import { t } from "../i18n";
import { LanguageButtons } from "./LanguageChoice";
import "./accounts.css";

/** The frame of the screens that come before a sign-in. */
export function Entrance({ title, text, children }: { title: string; text?: string; children?: ReactNode }) {
  useTitle(title);
  return (
    <main className="entrance">
      <p className="brand">
        <img src="/favicon.svg" alt="" />
        {t("common.product")}
      </p>
      <div className="panel stack">
        <h1>{title}</h1>
        {text && <p className="muted">{text}</p>}
        {children}
      </div>
      <LanguageButtons />
    </main>
  );
}
