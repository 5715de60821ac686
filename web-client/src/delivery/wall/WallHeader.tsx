import { BadgeCheck, Lock, PencilLine, TriangleAlert } from "lucide-react";
import type { WallView } from "../../api/wall";
import { Badge } from "../../design/Badge";
import { useTitle } from "../../design/Page";
import { t } from "../../i18n";
import { periodName } from "../../i18n/names";
import { timeToDeadline } from "../../planning/periods/progress";
import { formatDuration, formatSpan, formatTime } from "../../time/format";

export function WallHeader({ view, now }: { view: WallView; now: number }) {
  const { period, timeZone: zone, incidentName } = view;
  const name = period && periodName(period, zone);
  useTitle(t("wall.pageTitle", { name: name ?? incidentName }));
  const lists = view.lists.filter(({ status }) => status !== "withdrawn");
  const whole = lists.length > 0 && lists.every(({ status }) => status === "approved");
  const due =
    period?.deadline && !whole && !view.closed && now < Date.parse(period.to)
      ? timeToDeadline(period.deadline, now)
      : null;
  return (
    <header>
      <div className="wall-title">
        <h1>{name ? t("wall.heading", { incident: incidentName, period: name }) : incidentName}</h1>
        <p>
          {view.closed && (
            <Badge tone="bad">
              <Lock />
              {t(view.drafts ? "wall.plan.closedDrafts" : "wall.plan.closed")}
            </Badge>
          )}
          {period && !view.closed && (
            <WhichPlan drafts={view.drafts} from={Date.parse(period.from) - now} to={Date.parse(period.to) - now} />
          )}
          {period && formatSpan(period, zone)}
        </p>
      </div>
      {due && <p className={`wall-due tone-${due.tone}`}>{due.text}</p>}
      <p className="wall-clock">{formatTime(now, zone)}</p>
    </header>
  );
}

/** `from` and `to` are the time left until the period begins and ends. Only a plan that is running is called in force. */
function WhichPlan({ drafts, from, to }: { drafts: boolean; from: number; to: number }) {
  if (to <= 0) {
    return (
      <Badge tone="bad">
        <TriangleAlert />
        {t(drafts ? "wall.plan.endedDrafts" : "wall.plan.ended")}
      </Badge>
    );
  }
  return drafts ? (
    <Badge tone="warn">
      <PencilLine />
      {t("wall.plan.drafts")}
    </Badge>
  ) : (
    <Badge tone={from > 0 ? "accent" : "good"}>
      <BadgeCheck />
      {from > 0 ? t("wall.plan.coming", { time: formatDuration(from) }) : t("wall.plan.inForce")}
    </Badge>
  );
}
