import { navigate } from "wouter/use-browser-location";
import type { Incident } from "../../api/incident";
import { LinkButton } from "../../design/Button";
import { EmptyState, Loading, Notice, ProblemNotice } from "../../design/Notice";
import { Editing } from "../../editor/form/editing";
import { t } from "../../i18n";
import { nameOfPeriod } from "../../i18n/names";
import { AuditFrame } from "../AuditFrame";
import { replayPath, useAsked, useMoment, type Asked, type Moment } from "./moment";
import { PastList } from "./PastList";
import { PastPeriod } from "./PastPeriod";
import { StepPanel } from "./StepPanel";
import { Transport } from "./Transport";
import { ViewBar } from "./ViewBar";
import "../../editor/desk.css";
import "./replay.css";

export default function ReplayPage({ incident }: { incident: string }) {
  return (
    <AuditFrame incident={incident} screen="replay">
      {(view) => <Replay incident={view} />}
    </AuditFrame>
  );
}

function Replay({ incident }: { incident: Incident }) {
  const asked = useAsked();
  const { data: moment, error } = useMoment(incident.incident, asked);
  if (moment === undefined) {
    const latest = (
      <LinkButton href={replayPath(incident.incident, { inForce: false })}>{t("replay.latest")}</LinkButton>
    );
    return error ? <ProblemNotice problem={error} action={latest} /> : <Loading />;
  }
  const go = (to: Asked, replace = false) => navigate(replayPath(incident.incident, to), { replace });
  const { period } = moment;
  const { list } = moment.asked;
  return (
    <>
      <div className="replay-bar">
        <ViewBar incident={incident} moment={moment} asked={asked} go={go} />
        <Transport incident={incident} moment={moment} asked={asked} go={go} />
      </div>
      <OtherPeriod incident={incident} moment={moment} />
      <Editing value={null}>
        <div className="desk replay-desk">
          {period !== null && list !== undefined ? (
            <PastList incident={incident} moment={moment} address={{ incident: incident.incident, period, list }} />
          ) : (
            <>
              <div className="desk-main">
                {period === null ? (
                  <EmptyState title={t("replay.noPeriod")}>{t("replay.noPeriodText")}</EmptyState>
                ) : (
                  <PastPeriod incident={incident} moment={moment} period={period} />
                )}
              </div>
              <div className="desk-aside">
                <StepPanel incident={incident} moment={moment} />
              </div>
            </>
          )}
        </div>
      </Editing>
    </>
  );
}

/** A period's sheets are approved before it starts and stay so after it ends, while the field works from another's. */
function OtherPeriod({ incident, moment: { asked, period, running } }: { incident: Incident; moment: Moment }) {
  if (!asked.inForce || period === null || period === running) return null;
  const [shown, other] = [nameOfPeriod(incident, period), nameOfPeriod(incident, running)];
  if (running === null) return <Notice>{t("replay.noneRunning", { shown })}</Notice>;
  const show = (
    <LinkButton href={replayPath(incident.incident, { ...asked, period: running })}>
      {t("replay.show", { other })}
    </LinkButton>
  );
  return <Notice action={show}>{t("replay.otherRunning", { shown, other })}</Notice>;
}
