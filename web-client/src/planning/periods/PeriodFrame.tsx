import { History, Monitor, Pencil } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Incident } from "../../api/incident";
import type { Overview } from "../../api/list";
import { pagePath } from "../../api/paths";
import { QueueLink } from "../../approval/QueueLink";
import { auditPath } from "../../audit/address";
import { Button, LinkButton } from "../../design/Button";
import { Page, PageHeading } from "../../design/Page";
import { Tabs } from "../../design/Tabs";
import { t } from "../../i18n";
import { periodName } from "../../i18n/names";
import { ClosedNotice } from "../../incidents/Closed";
import { OfflineNotice } from "../../incidents/Live";
import { formatSpan } from "../../time/format";
import { useNow } from "../../time/useNow";
import { Neighbours } from "./Neighbours";
import { ChangePeriod } from "./PeriodDialogs";
import { PhaseBadge } from "./PhaseBadge";

const tabs = [
  // Each tab's name is also its key in periods.json, after "tab.".
  { name: "lists", path: "", needs: "know" },
  { name: "board", path: "/board", needs: "read" },
  { name: "worksheet", path: "/worksheet", needs: "read" },
  { name: "facts", path: "/facts", needs: "read" },
  { name: "readiness", path: "/readiness", needs: "read" },
  { name: "receipts", path: "/receipts", needs: "read" },
] as const;

interface Props {
  incident: Incident;
  overview: Overview;
  tab: (typeof tabs)[number]["name"];
  actions?: ReactNode;

  children: ReactNode;
}

/** The heading and tabs that a period's screens share. */
export function PeriodFrame({ incident, overview, tab, actions, children }: Props) {
  const [changing, setChanging] = useState(false);
  const now = useNow();
  const home = { label: periodName(overview, incident.timeZone), href: pagePath(incident.incident, overview.period) };
  const above = { label: incident.name, href: pagePath(incident.incident) };
  const here: string = new Map(tabs.map(({ name, path }) => [name, path])).get(tab) ?? "";
  const offered = tabs.filter(({ needs }) => incident.may.includes(needs));
  const detail = (
    <span className="cluster">
      {formatSpan(overview, incident.timeZone)}
      <PhaseBadge period={overview} periods={incident.periods} now={now} />
    </span>
  );
  return (
    <Page
      title={here ? t(`periods.tab.${tab}`) : home.label}
      crumbs={here ? [above, home] : [above]}
      tools={<QueueLink incident={incident} />}
    >
      <OfflineNotice />
      <ClosedNotice incident={incident} />
      <PageHeading title={home.label} detail={detail}>
        <Neighbours incident={incident} period={overview.period} tab={here} />
        {incident.may.includes("edit") && (
          <Button variant="quiet" onPress={() => setChanging(true)}>
            <Pencil />
            {t("periods.change")}
          </Button>
        )}
        {incident.may.includes("read") && (
          <LinkButton variant="quiet" href={auditPath(incident.incident, "replay", { period: overview.period })}>
            <History />
            {t("audit.screen.replay")}
          </LinkButton>
        )}
        <LinkButton href={`${home.href}/wall`}>
          <Monitor />
          {t("wall.title")}
        </LinkButton>
        {actions}
      </PageHeading>
      {offered.length > 1 && (
        <Tabs
          label={home.label}
          tabs={offered.map(({ name, path }) => ({
            label: t(`periods.tab.${name}`),
            href: home.href + path,
            current: path === here,
          }))}
        />
      )}
      {children}
      {changing && <ChangePeriod incident={incident} period={overview} onClose={() => setChanging(false)} />}
    </Page>
  );
}
