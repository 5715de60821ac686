import { Pencil } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useAccount } from "../accounts/session";
import type { Incident } from "../api/incident";
import { pagePath } from "../api/paths";
import { isSigner, QUEUE_PATH, QueueLink } from "../approval/QueueLink";
import { Button } from "../design/Button";
import { Notice } from "../design/Notice";
import { Page, PageHeading } from "../design/Page";
import { Tabs } from "../design/Tabs";
import { t } from "../i18n";
import { ClosedNotice } from "./Closed";
import { GiveRole } from "./GiveRole";
import { ChangeIncident } from "./IncidentDialogs";
import { OfflineNotice } from "./Live";

const tabs = [
  { name: "periods", path: "", needs: "know" },
  { name: "signing", path: QUEUE_PATH, needs: "read" },
  { name: "roster", path: "/roster", needs: "read" },
  { name: "channels", path: "/channels", needs: "read" },
  { name: "history", path: "/replay", needs: "read" },
  { name: "record", path: "/record", needs: "read" },
  { name: "people", path: "/people", needs: "know" },
  { name: "links", path: "/links", needs: "read" },
] as const;

const tabName = (tab: Props["tab"]) => t(tab === "signing" ? "approval.tab" : `incidents.tab.${tab}`);

interface Props {
  incident: Incident;
  tab: (typeof tabs)[number]["name"];
  actions?: ReactNode;
  children: ReactNode;
}

/** The heading and tabs that an incident's own screens share. */
export function IncidentFrame({ incident, tab, actions, children }: Props) {
  const { username } = useAccount();
  const [dialog, setDialog] = useState<"change" | "role" | null>(null);
  const close = () => setDialog(null);
  const home = { label: incident.name, href: pagePath(incident.incident) };
  const zone = t("incidents.timesIn", { zone: incident.timeZone.replaceAll("_", " ") });
  return (
    <Page
      title={tab === "periods" ? incident.name : tabName(tab)}
      crumbs={tab === "periods" ? [] : [home]}
      tools={<QueueLink incident={incident} />}
    >
      <OfflineNotice />
      <ClosedNotice incident={incident} />
      <PageHeading title={incident.name} detail={[incident.number, zone].filter(Boolean).join(" · ")}>
        {incident.may.includes("edit") && (
          <Button variant="quiet" onPress={() => setDialog("change")}>
            <Pencil />
            {t("incidents.change")}
          </Button>
        )}
        {actions}
      </PageHeading>
      <Tabs
        label={t("incidents.incident")}
        tabs={tabs
          .filter(({ name, needs }) => incident.may.includes(needs) && (name !== "signing" || isSigner(incident)))
          .map(({ name, path }) => ({ label: tabName(name), href: home.href + path, current: name === tab }))}
      />
      {incident.roles.length === 0 && (
        <Notice tone="accent" action={<Button onPress={() => setDialog("role")}>{t("incidents.takeRole")}</Button>}>
          {t("incidents.withoutRole")}
        </Notice>
      )}
      {children}
      {dialog === "change" && <ChangeIncident incident={incident} onClose={close} />}
      {dialog === "role" && <GiveRole incident={incident} username={username} onClose={close} />}
    </Page>
  );
}
