import type { Overview } from "../../api/list";
import { Badge, statusTone } from "../../design/Badge";
import { t } from "../../i18n";
import { formatDayAndTime } from "../../time/format";
import { headCount, progressOf, timeToDeadline } from "./progress";
import "./periods.css";

export function Summary({ overview, zone, now }: { overview: Overview; zone: string; now: number }) {
  const progress = progressOf(overview.lists);
  const { lists, approved } = progress;
  // Once the period is over or its plan is whole, a countdown would only cry wolf.
  const pressing = approved < lists.length && now < Date.parse(overview.to);
  const due = overview.deadline && pressing ? timeToDeadline(overview.deadline, now) : null;
  return (
    <dl className="period-summary">
      <div>
        <dt>{t("periods.approved")}</dt>
        <dd>
          {t("periods.countOf", { count: approved, total: lists.length })}
          <span className="progress-marks" aria-hidden>
            {lists.map((list) => (
              <span key={list.list} className={`tone-${statusTone(list)}`} />
            ))}
          </span>
        </dd>
      </div>
      <div>
        <dt>{t("periods.resources")}</dt>
        <dd>{t("periods.count", { count: progress.resourceCount })}</dd>
      </div>
      <div>
        <dt>{t("periods.persons")}</dt>
        <dd>{headCount(progress)}</dd>
      </div>
      {overview.deadline && (
        <div>
          <dt>{t("periods.deadline")}</dt>
          <dd>
            {formatDayAndTime(overview.deadline, zone)}
            {due && <Badge tone={due.tone}>{due.text}</Badge>}
          </dd>
        </div>
      )}
    </dl>
  );
}
