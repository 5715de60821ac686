import { CornerUpLeft, OctagonAlert, Printer, RefreshCw, Signature } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";
import type { Incident } from "../../api/incident";
import type { ListSummary } from "../../api/list";
import { apiPath, pagePath } from "../../api/paths";
import { useCode, withCode, type Code } from "../../delivery/grants/codes";
import { Badge, StatusBadge } from "../../design/Badge";
import { Button, LinkButton } from "../../design/Button";
import { Menu, MenuItem } from "../../design/Menu";
import { Table } from "../../design/Table";
import { OpenComments } from "../../editor/comments/OpenComments";
import { t } from "../../i18n";
import { actorName, listName } from "../../i18n/names";
import { usePresence } from "../../live";
import { formatDay, wallTime } from "../../time/format";
import { OriginSign } from "../carrying/OriginSign";
import { useOrigin } from "../carrying/useOrigin";
import { isOutOfStep, stillMatters } from "../facts/outOfStep";
import { awaits, blockingChecks, branchOf, headCount, namesIn, revisionNote } from "./progress";

interface Props {
  label: string;
  incident: Incident;
  period: string;
  lists: ListSummary[];
  now: number;
}

export function ListTable({ label, incident, period, lists, now }: Props) {
  const peers = usePresence(incident.incident, period);
  const code = useCode(incident);
  const origin = useOrigin(
    incident,
    period,
    lists.reduce((sum, { version }) => sum + version, 0),
  );
  const matters = incident.periods.some((each) => each.period === period && stillMatters(each, incident, now));
  const columns = [
    { label: t("periods.list") },
    { label: t("periods.status") },
    { label: t("periods.supervisor"), className: "optional" },
    { label: t("periods.resources"), className: "number optional" },
    { label: t("periods.persons"), className: "number optional" },
    { label: t("periods.activity"), className: "optional" },
    { label: t("periods.print"), className: "actions" },
  ];
  return (
    <Table label={label} columns={columns} className="period-lists">
      {lists.map((list) => {
        const name = listName(list);
        const branch = branchOf(list);
        const names = namesIn(list.list, peers);
        return (
          <tr key={list.list}>
            <th scope="row">
              <Link className="row-link" href={pagePath(incident.incident, period, list.list)}>
                {name}
              </Link>{" "}
              {branch && <span className="muted small branch">{branch}</span>}
            </th>
            <td>
              <Standing matters={matters} list={list} incident={incident}>
                {origin && list.status !== "withdrawn" && <OriginSign origin={origin} list={list.list} />}
              </Standing>
            </td>
            <td className="optional">{list.supervisor}</td>
            <td className="number optional">{list.resourceCount}</td>
            <td className="number optional">{headCount(list)}</td>
            <td className="optional small">
              {names.length > 0 ? (
                <span className="here">{t("periods.here", { names: names.join(", ") })}</span>
              ) : (
                <span className="muted">{lastChange(list, incident.timeZone, now)}</span>
              )}
            </td>
            <td className="actions">
              <Print list={list} code={code} pdf={`${apiPath(incident.incident, period, list.list)}/pdf`} />
            </td>
          </tr>
        );
      })}
    </Table>
  );
}

function lastChange({ changed }: ListSummary, zone: string, now: number): string {
  const { day, time } = wallTime(changed.time, zone);
  return t("periods.changed", {
    name: actorName(changed.by),
    when: day === wallTime(now, zone).day ? time : formatDay(day),
  });
}

function Standing({
  list,
  incident,
  children,
  matters,
}: {
  list: ListSummary;
  incident: Incident;
  children: ReactNode;
  matters: boolean;
}) {
  const { status, revision } = list;
  const blocking = blockingChecks(list);
  const note = revisionNote(list);
  return (
    <div className="cluster">
      <StatusBadge status={status} revision={revision} />
      {note && <span className="muted small">{note}</span>}
      {awaits(list, incident) && (
        <Badge tone="warn">
          <Signature />
          {t("periods.awaitsYou")}
        </Badge>
      )}
      {list.returned && status === "draft" && (
        <Badge tone="warn">
          <CornerUpLeft />
          {t("periods.returned")}
        </Badge>
      )}
      {matters && isOutOfStep(list) && (
        <Badge tone="warn">
          <RefreshCw />
          {t("facts.outOfStepBadge")}
        </Badge>
      )}
      {blocking > 0 && (
        <Badge tone="bad">
          <OctagonAlert />
          {t("periods.blocking", { count: blocking })}
        </Badge>
      )}
      <OpenComments {...list} />
      {children}
    </div>
  );
}

/** During a correction there are two sheets, and the reader must say which is meant. */
function Print({ list, code, pdf }: { list: ListSummary; code: Code; pdf: string }) {
  const { status, revision } = list;
  const label = t("periods.printOne", { name: listName(list) });
  if (revision === 0 || status === "approved" || status === "withdrawn") {
    return (
      <LinkButton
        variant="quiet"
        href={pdf + withCode("", status === "approved" ? code : "none")}
        target="_blank"
        aria-label={label}
      >
        <Printer />
      </LinkButton>
    );
  }
  const trigger = (
    <Button variant="quiet" aria-label={label}>
      <Printer />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      <MenuItem href={pdf + withCode(`?revision=${revision}`, code)} target="_blank">
        {t("periods.printInForce", { revision })}
      </MenuItem>
      <MenuItem href={`${pdf}?drafts=true`} target="_blank">
        {t("periods.printCorrection")}
      </MenuItem>
    </Menu>
  );
}
