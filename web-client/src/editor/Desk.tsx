import { useMemo, type ReactNode } from "react";
import type { Incident } from "../api/incident";
import { pagePath } from "../api/paths";
import { Problem } from "../api/problem";
import { QueueLink } from "../approval/QueueLink";
import { DeadEnd } from "../design/DeadEnd";
import { Loading, Notice, ProblemNotice } from "../design/Notice";
import { Page } from "../design/Page";
import { describeProblem, t } from "../i18n";
import { periodName } from "../i18n/names";
import { ClosedBadge, ClosedNotice } from "../incidents/Closed";
import "./desk.css";

interface Frame {
  incident: Incident | null;
  period: string;
}

function crumbsOf({ incident, period }: Frame) {
  const schedule = incident?.periods.find((each) => each.period === period);
  if (incident === null) return [];
  const top = { label: incident.name, href: pagePath(incident.incident) };
  return schedule
    ? [top, { label: periodName(schedule, incident.timeZone), href: pagePath(incident.incident, period) }]
    : [top];
}

interface DeskProps extends Frame {
  title: string;
  bar: ReactNode;
  /** Beside the form, so that what comes and goes there never moves the form. */
  aside?: ReactNode;
  children: ReactNode;
}

/** The page around a list's form. */
export function Desk({ title, bar, aside, children, incident, period }: DeskProps) {
  const crumbs = useMemo(() => crumbsOf({ incident, period }), [incident, period]);
  return (
    <Page title={title} crumbs={crumbs} tools={<QueueLink incident={incident} />} width="full">
      <div className="list-bar">
        {bar}
        {!aside && <ClosedBadge incident={incident} />}
      </div>
      <div className="desk">
        <div className="desk-main">{children}</div>
        {aside && (
          <div className="desk-aside">
            <ClosedNotice incident={incident} />
            {aside}
          </div>
        )}
      </div>
    </Page>
  );
}

/** The page while there is no list to show: it is on its way, or `problem` says why not. */
export function EmptyDesk({ problem, ...frame }: Frame & { problem: unknown }) {
  if (problem && frame.incident === null)
    return <DeadEnd title={t("common.cannotShow")}>{describeProblem(problem)}</DeadEnd>;
  const early = problem instanceof Problem && problem.code === "no-such-revision";
  return (
    <Page title={t("editor.title")} crumbs={crumbsOf(frame)}>
      {early ? (
        <Notice>{t("editor.notYetApproved")}</Notice>
      ) : problem ? (
        <ProblemNotice problem={problem} />
      ) : (
        <Loading />
      )}
    </Page>
  );
}
