import { History } from "lucide-react";
import { Link } from "wouter";
import type { Incident } from "../../api/incident";
import { t } from "../../i18n";
import { listName, nameOfPeriod } from "../../i18n/names";
import { formatDayAndTime } from "../../time/format";
import { auditPath } from "../address";
import { ToldDeed } from "../history/Told";
import type { Moment } from "./moment";

/** Which moment this is, and what had last been done. */
export function StepPanel({ incident, moment }: { incident: Incident; moment: Moment }) {
  const { step, time, position, period, asked } = moment;
  const zone = incident.timeZone;
  const history = { period: asked.list ? period : asked.period, list: asked.list, to: time };
  return (
    <section className="panel step-panel" aria-label={t("replay.step")}>
      <h2>
        <History />
        {t("replay.asItStood", { time: formatDayAndTime(time, zone) })}
      </h2>
      <div role="status">
        {step ? (
          <>
            <p className="muted small">
              {[
                t("replay.lastStep", { time: formatDayAndTime(step.time, zone) }),
                step.location && listName(step.location),
                nameOfPeriod(incident, step.period),
              ]
                .filter(Boolean)
                .join(" · ")}
            </p>
            <ToldDeed deed={step} zone={zone} />
          </>
        ) : (
          <p className="muted">{t(asked.inForce ? "replay.noApproval" : "replay.noStep")}</p>
        )}
      </div>
      <p className="cluster spread small">
        <Link href={auditPath(incident.incident, "history", history)}>{t("replay.earlier")}</Link>
        <span className="muted">{t("replay.position", { position: String(position) })}</span>
      </p>
    </section>
  );
}
