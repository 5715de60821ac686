import { Link } from "wouter";
import type { Stint, Trail, Turn } from "../../api/audit";
import type { Incident } from "../../api/incident";
import { apiPath, queryOf } from "../../api/paths";
import { useGet } from "../../api/queries";
import { Badge } from "../../design/Badge";
import { LinkButton } from "../../design/Button";
import { Loaded } from "../../design/Loaded";
import { EmptyState } from "../../design/Notice";
import { Table } from "../../design/Table";
import { t } from "../../i18n";
import { listName, nameOfPeriod } from "../../i18n/names";
import { formatDayAndTime, formatSpan } from "../../time/format";
import { auditPath, useParameters } from "../address";
import { AuditFrame } from "../AuditFrame";
import { formatHours, minutesOf, sought } from "./effort";
import { HoursChart } from "./HoursChart";
import "./trail.css";

export default function TrailPage({ incident }: { incident: string }) {
  const { resource, identifier } = useParameters();
  const query = useGet<Trail>(`${apiPath(incident)}/trail${queryOf({ resource, identifier })}`);
  return (
    <AuditFrame incident={incident} screen="hours">
      {(view) => <Loaded query={query}>{(trail) => <Followed incident={view} trail={trail} />}</Loaded>}
    </AuditFrame>
  );
}

function Followed({ incident, trail }: { incident: Incident; trail: Trail }) {
  const title = t("trail.title", { name: trail.identifier });
  const columns = [
    { label: t("audit.period") },
    { label: t("audit.list") },
    { label: t("periods.supervisor") },
    { label: t("trail.came") },
    { label: t("trail.left") },
    { label: t("trail.hours"), className: "number" },
  ];
  const hours = new Map(trail.periods.map((effort) => [effort.period, effort]));
  return (
    <>
      <div className="cluster spread">
        <h2>
          {title} <span className="muted">{trail.requestNumber}</span>
        </h2>
        <LinkButton href={auditPath(incident.incident, "history", sought(trail))}>{t("trail.everyChange")}</LinkButton>
      </div>
      {trail.stints.length === 0 ? (
        <EmptyState title={t("trail.never")}>{t("trail.neverText")}</EmptyState>
      ) : (
        <>
          <HoursChart incident={incident} periods={trail.periods} />
          <Table label={title} columns={columns} className="trail-table">
            {trail.stints.map((stint, index, all) => {
              const effort = all[index - 1]?.period === stint.period ? undefined : hours.get(stint.period);
              const period = effort && incident.periods.find((each) => each.period === stint.period);
              const rows = all.filter((each) => each.period === stint.period).length;
              return (
                <tr key={`${stint.came.position}/${stint.row}`}>
                  {effort && (
                    <th scope="row" rowSpan={rows}>
                      {nameOfPeriod(incident, stint.period)}
                      <p className="muted small">{period && formatSpan(period, incident.timeZone)}</p>
                    </th>
                  )}
                  <StintCells incident={incident} stint={stint} />
                  {effort && (
                    <td className="number" rowSpan={rows}>
                      {effort.uncounted > 0 ? t("trail.unknown") : formatHours(minutesOf(effort))}
                    </td>
                  )}
                </tr>
              );
            })}
          </Table>
        </>
      )}
    </>
  );
}

function StintCells({ incident, stint }: { incident: Incident; stint: Stint }) {
  const { period, list, revisions, leader, persons } = stint;
  const turn = ({ how, by, time, other, position: at }: Turn, way: "came" | "left") => (
    <>
      {t(`trail.turn.${how}`, { name: by.name, list: other ? listName(other) : "", way })}
      <p className="small">
        <Link href={auditPath(incident.incident, "replay", { period, list, at })}>
          {formatDayAndTime(time, incident.timeZone)}
        </Link>
      </p>
    </>
  );
  return (
    <>
      <td>
        {listName(stint)}{" "}
        {revisions.length === 0 ? (
          <Badge>{t("trail.draftOnly")}</Badge>
        ) : (
          <Badge tone="good">
            {t("common.revision", { revision: revisions.map(({ revision }) => revision).join(", ") })}
          </Badge>
        )}
        <p className="muted small">
          {[leader, persons !== null && t("trail.persons", { persons })].filter(Boolean).join(" · ")}
        </p>
      </td>
      <td>{stint.supervisors.join("; ")}</td>
      <td>{turn(stint.came, "came")}</td>
      <td>{stint.left && turn(stint.left, "left")}</td>
    </>
  );
}
