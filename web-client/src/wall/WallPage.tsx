import { Unplug } from "lucide-react";
import type { CSSProperties } from "react";
import type { Incident } from "../api/incident";
import type { Overview } from "../api/list";
import { useTitle } from "../design/Page";
import { t } from "../i18n";
import { periodName } from "../i18n/names";
import { LivePeriod } from "../incidents/Live";
import { usePresence } from "../live";
import { headCount, namesIn, progressOf, timeToDeadline } from "../periods/progress";
import { formatDuration, formatSpan, formatTime } from "../time/format";
import { usePaging } from "./usePaging";
import { useServerClock } from "./useServerClock";
import "./wall.css";
import { WallControls } from "./WallControls";
import { WallRow } from "./WallRow";

const headings = ["list", "status", "supervisor", "persons", "assignment"] as const;

export default function WallPage(ids: { incident: string; period: string }) {
  return <LivePeriod {...ids}>{(incident, overview) => <Wall incident={incident} overview={overview} />}</LivePeriod>;
}

function Wall({ incident, overview }: { incident: Incident; overview: Overview }) {
  const zone = incident.timeZone;
  const name = periodName(overview, zone);
  useTitle(t("wall.pageTitle", { name }));
  const { now, lostSince } = useServerClock();
  const peers = usePresence(incident.incident, overview.period);
  const progress = progressOf(overview.lists);
  // A sheet that was in the field and is withdrawn is news. A withdrawn draft is not.
  const rows = [...progress.lists, ...progress.withdrawn.filter((list) => list.revision > 0)];
  const paging = usePaging(rows);
  const whole = progress.approved === progress.lists.length && progress.approved > 0;
  const due =
    overview.deadline && !whole && now < Date.parse(overview.to) ? timeToDeadline(overview.deadline, now) : null;
  return (
    <main className={lostSince === null ? "wall" : "wall stale"}>
      <header>
        <div className="wall-title">
          <h1>{t("wall.heading", { incident: incident.name, period: name })}</h1>
          <p>{formatSpan(overview, zone)}</p>
        </div>
        {due && <p className={`wall-due tone-${due.tone}`}>{due.text}</p>}
        <p className="wall-clock">{formatTime(now, zone)}</p>
      </header>
      {lostSince !== null && (
        <p className="wall-lost">
          <Unplug />
          <strong role="alert">{t("wall.lost")}</strong>
          {t("wall.age", { time: formatTime(lostSince, zone), age: formatDuration(now - lostSince) })}
        </p>
      )}
      <div className="wall-board" role="table" aria-label={t("periods.lists")}>
        <div className="wall-headings" role="row">
          {headings.map((heading) => (
            <span key={heading} role="columnheader">
              {t(`wall.${heading}`)}
            </span>
          ))}
        </div>
        <div
          className="wall-rows"
          role="rowgroup"
          ref={paging.frame}
          style={{ "--rows": paging.size } as CSSProperties}
        >
          {paging.shown.map((list) => (
            <WallRow key={list.list} list={list} names={namesIn(list.list, peers)} now={now} />
          ))}
        </div>
      </div>
      {rows.length === 0 && (
        <p className="wall-empty">{t(incident.may.includes("read") ? "periods.noLists" : "periods.noneApproved")}</p>
      )}
      <footer>
        <p>
          {t(incident.may.includes("read") ? "wall.working" : "wall.inForce", {
            approved: progress.approved,
            total: progress.lists.length,
            persons: headCount(progress),
          })}
        </p>
        <WallControls paging={paging} overview={overview} />
      </footer>
    </main>
  );
}
