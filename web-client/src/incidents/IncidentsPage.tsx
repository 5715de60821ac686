import { Plus, Upload, Users } from "lucide-react";
import { lazy, Suspense, useState } from "react";
import { Link } from "wouter";
import { useAccount } from "../accounts/session";
import type { Incident } from "../api/incident";
import { pagePath } from "../api/paths";
import { useGet } from "../api/queries";
import { QueueLink } from "../approval/QueueLink";
import { Button, LinkButton } from "../design/Button";
import { Loaded } from "../design/Loaded";
import { EmptyState } from "../design/Notice";
import { Page, PageHeading } from "../design/Page";
import { Table } from "../design/Table";
import { t } from "../i18n";
import { useRemembered } from "../offline/useRemembered";
import { formatSpan } from "../time/format";
import { ClosedBadge } from "./Closed";
import { OpenIncident } from "./IncidentDialogs";

const ImportArchive = lazy(() => import("../audit/record/ImportArchive"));

export default function IncidentsPage() {
  const { administrator } = useAccount();
  const query = useGet<{ incidents: Incident[] }>("/api/incidents");
  const last = useRemembered("/api/incidents", query.data, query.failureCount > 0);
  const [opening, setOpening] = useState(false);
  const [importing, setImporting] = useState(false);
  return (
    <Page title={t("common.incidents")}>
      <PageHeading title={t("common.incidents")}>
        {administrator && (
          <>
            <LinkButton href="/people">
              <Users />
              {t("accounts.people")}
            </LinkButton>
            <Button onPress={() => setImporting(true)}>
              <Upload />
              {t("record.import.title")}
            </Button>
            <Button variant="primary" onPress={() => setOpening(true)}>
              <Plus />
              {t("incidents.open.title")}
            </Button>
          </>
        )}
      </PageHeading>
      {last && !query.data && <IncidentTable incidents={last.incidents} />}
      <Loaded query={query}>
        {({ incidents }) =>
          incidents.length > 0 ? (
            <IncidentTable incidents={incidents} />
          ) : (
            <EmptyState title={t("incidents.none")}>
              {t(administrator ? "incidents.noneOpened" : "incidents.noneGiven")}
            </EmptyState>
          )
        }
      </Loaded>
      {opening && <OpenIncident onClose={() => setOpening(false)} />}
      <Suspense>{importing && <ImportArchive onClose={() => setImporting(false)} />}</Suspense>
    </Page>
  );
}

function IncidentTable({ incidents }: { incidents: Incident[] }) {
  const columns = [
    { label: t("incidents.incident") },
    { label: t("incidents.number"), className: "optional" },
    { label: t("incidents.latestPeriod"), className: "optional" },
    { label: t("incidents.yourRoles") },
  ];
  return (
    <Table label={t("common.incidents")} columns={columns}>
      {incidents.map((each) => {
        const { incident, name, number, periods, timeZone, roles, status } = each;
        const latest = periods.at(-1);
        return (
          <tr key={incident}>
            <th scope="row">
              <Link className="row-link" href={pagePath(incident)}>
                {name}
              </Link>{" "}
              <ClosedBadge incident={{ status }} /> <QueueLink incident={each} />
            </th>
            <td className="optional muted">{number}</td>
            <td className="optional muted">{latest && formatSpan(latest, timeZone)}</td>
            <td className="muted">{roles.map((role) => t(`roles.${role}`)).join(", ") || t("incidents.noRole")}</td>
          </tr>
        );
      })}
    </Table>
  );
}
