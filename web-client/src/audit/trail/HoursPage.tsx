import { Link } from "wouter";
import type { Hours } from "../../api/audit";
import type { Incident } from "../../api/incident";
import { apiPath } from "../../api/paths";
import { useGet } from "../../api/queries";
import { Loaded } from "../../design/Loaded";
import { EmptyState } from "../../design/Notice";
import { Table } from "../../design/Table";
import { ExportMenu } from "../../files/ExportMenu";
import { t } from "../../i18n";
import { nameOfPeriod } from "../../i18n/names";
import { auditPath, useParameters } from "../address";
import { AuditFrame } from "../AuditFrame";
import { totalOf } from "./effort";
import { EffortCells, effortColumns } from "./EffortCells";
import { HoursChart } from "./HoursChart";
import { ResourceHours } from "./ResourceHours";
import "./trail.css";

export default function HoursPage({ incident }: { incident: string }) {
  const query = useGet<Hours>(`${apiPath(incident)}/hours`);
  return (
    <AuditFrame
      incident={incident}
      screen="hours"
      actions={<ExportMenu path={`${apiPath(incident)}/exports/hours`} templates={false} />}
    >
      {(view) => <Loaded query={query}>{(hours) => <Totals incident={view} hours={hours} />}</Loaded>}
    </AuditFrame>
  );
}

function Totals({ incident, hours }: { incident: Incident; hours: Hours }) {
  const { period: chosen } = useParameters();
  if (hours.periods.length === 0)
    return <EmptyState title={t("audit.noPeriods")}>{t("audit.noPeriodsText")}</EmptyState>;
  const columns = [
    { label: t("audit.period") },
    { label: t("periods.resources"), className: "number" },
    ...effortColumns(),
  ];
  const lines = [{ ...totalOf(hours.periods), period: undefined, resources: hours.resources.length }, ...hours.periods];
  return (
    <>
      <HoursChart incident={incident} periods={hours.periods} chosen={chosen} />
      <div className="hours-tables">
        <section className="stack">
          <h2>{t("trail.byPeriod")}</h2>
          <Table label={t("trail.byPeriod")} columns={columns} className="hours-table">
            {lines.map(({ period, resources, ...effort }) => (
              <tr key={period ?? ""}>
                <th scope="row">
                  <Link
                    className="row-link"
                    href={auditPath(incident.incident, "hours", { period })}
                    aria-current={period === chosen}
                  >
                    {period === undefined ? t("replay.wholeIncident") : nameOfPeriod(incident, period)}
                  </Link>
                </th>
                <td className="number">{resources}</td>
                <EffortCells effort={effort} />
              </tr>
            ))}
          </Table>
        </section>
        <ResourceHours incident={incident} period={chosen} />
      </div>
      <p className="muted small">{t("trail.method")}</p>
    </>
  );
}
