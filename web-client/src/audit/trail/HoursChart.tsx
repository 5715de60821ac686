import type { PeriodEffort } from "../../api/audit";
import type { Incident } from "../../api/incident";
import { t } from "../../i18n";
import { nameOfPeriod } from "../../i18n/names";
import { formatHours, minutesOf, summaryOf, totalOf } from "./effort";

const MOST_LABELS = 8;

/** The first round number of hours that is no less than these minutes, in minutes. */
function ceiling(minutes: number): number {
  const hours = Math.max(1, minutes / 60);
  const unit = 10 ** Math.floor(Math.log10(hours));
  return 60 * unit * ([1, 1.2, 1.6, 2, 3, 4, 5, 6, 8].find((multiple) => multiple * unit >= hours) ?? 10);
}

/** Person-hours by period, as columns. A table beside it has the same numbers. */
export function HoursChart({
  incident,
  periods,
  chosen,
}: {
  incident: Incident;
  periods: PeriodEffort[];
  chosen?: string | undefined;
}) {
  const top = ceiling(Math.max(0, ...periods.map(minutesOf)));
  const height = (minutes: number) => ({ height: `${(100 * minutes) / top}%` });
  const labelEvery = Math.ceil(periods.length / MOST_LABELS);
  return (
    <figure className="panel hours-chart">
      <figcaption className="cluster spread">
        <strong>{summaryOf(totalOf(periods))}</strong>
        <span className="cluster small muted">
          <i className="approved" /> {t("trail.approved")} <i className="drafted" /> {t("trail.drafted")}
        </span>
      </figcaption>
      <div className="plot" role="img" aria-label={t("trail.chart")}>
        <div className="axis">
          {[top, top / 2, 0].map((minutes) => (
            <span key={minutes}>{formatHours(minutes)}</span>
          ))}
        </div>
        <div className="columns">
          {periods.map((effort, index) => {
            const name = nameOfPeriod(incident, effort.period);
            return (
              <div
                key={effort.period}
                title={`${name}: ${summaryOf(effort)}`}
                data-faint={chosen !== undefined && chosen !== effort.period}
              >
                <i className="drafted" style={height(effort.draftedMinutes)} />
                <i className="approved" style={height(effort.approvedMinutes)} />
                {index % labelEvery === 0 && <span>{name}</span>}
              </div>
            );
          })}
        </div>
      </div>
    </figure>
  );
}
