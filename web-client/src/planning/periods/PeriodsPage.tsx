import { Plus } from "lucide-react";
import { useState } from "react";
import { Link } from "wouter";
import type { Incident } from "../../api/incident";
import { pagePath } from "../../api/paths";
import { Button } from "../../design/Button";
import { EmptyState } from "../../design/Notice";
import { Table } from "../../design/Table";
import { t } from "../../i18n";
import { periodName } from "../../i18n/names";
import { IncidentFrame } from "../../incidents/IncidentFrame";
import { LiveIncident } from "../../incidents/Live";
import { formatDayAndTime, formatSpan } from "../../time/format";
import { useNow } from "../../time/useNow";
import { OpenPeriod } from "../carrying/OpenPeriod";
import { PhaseBadge } from "./PhaseBadge";

export default function PeriodsPage({ incident }: { incident: string }) {
  return <LiveIncident incident={incident}>{(view) => <Periods incident={view} />}</LiveIncident>;
}

function Periods({ incident }: { incident: Incident }) {
  const [opening, setOpening] = useState(false);
  const edits = incident.may.includes("edit");
  const open = edits && (
    <Button variant="primary" onPress={() => setOpening(true)}>
      <Plus />
      {t("periods.open.title")}
    </Button>
  );
  return (
    <IncidentFrame incident={incident} tab="periods" actions={open}>
      {incident.periods.length > 0 ? (
        <PeriodTable {...incident} />
      ) : (
        <EmptyState title={t("periods.none")}>{t(edits ? "periods.noneToOpen" : "periods.noneToWait")}</EmptyState>
      )}
      {opening && <OpenPeriod incident={incident} onClose={() => setOpening(false)} />}
    </IncidentFrame>
  );
}

function PeriodTable({ incident, periods, timeZone, may }: Incident) {
  const now = useNow();
  const columns = [
    { label: t("periods.period") },
    { label: t("periods.runs") },
    { label: t("periods.deadline"), className: "optional" },
  ];
  return (
    <Table label={t("incidents.tab.periods")} columns={columns}>
      {periods.toReversed().map((period) => (
        <tr key={period.period}>
          <th scope="row">
            <div className="cluster">
              {may.includes("readApproved") ? (
                <Link className="row-link" href={pagePath(incident, period.period)}>
                  {periodName(period, timeZone)}
                </Link>
              ) : (
                periodName(period, timeZone)
              )}
              <PhaseBadge period={period} periods={periods} now={now} />
            </div>
          </th>
          <td>{formatSpan(period, timeZone)}</td>
          <td className="optional muted">{period.deadline && formatDayAndTime(period.deadline, timeZone)}</td>
        </tr>
      ))}
    </Table>
  );
}
