import { t } from "../i18n";
import { LinkButton } from "./Button";
import { Page, PageHeading } from "./Page";

/** A page that cannot be shown: `children` says why, and a link leads on. */
export function DeadEnd({ title, children }: { title: string; children: string }) {
  return (
    <Page title={title} width="narrow">
      <PageHeading title={title} />
      <p className="muted">{children}</p>
      <div>
        <LinkButton href="/">{t("common.toIncidents")}</LinkButton>
      </div>
    </Page>
  );
}
