import { GitCompareArrows, Printer } from "lucide-react";
import { Link } from "wouter";
import type { Incident } from "../../api/incident";
import { apiPath, queryOf } from "../../api/paths";
import { LinkButton } from "../../design/Button";
import { t } from "../../i18n";
import { nameOfPeriod } from "../../i18n/names";
import { auditPath } from "../address";
import { ListChoice, PeriodChoice, useChoices } from "../choices";
import { replayPath, type Asked, type Moment } from "./moment";

export interface BarProps {
  incident: Incident;
  moment: Moment;
  asked: Asked;
  go: (to: Asked, replace?: boolean) => void;
}

/** Chooses what to look at, and takes it elsewhere. */
export function ViewBar({ incident, moment, asked, go }: BarProps) {
  const id = incident.incident;
  const { position: at, period } = moment;
  const { list, inForce } = asked;
  const { lists } = useChoices(id, asked.period);
  const view = (wanted: boolean) => {
    const its = asked.period ? null : wanted ? (moment.running ?? moment.drafted) : moment.drafted;
    return (
      <Link href={replayPath(id, { ...asked, inForce: wanted })} aria-current={wanted === inForce}>
        {[t(wanted ? "replay.inForce" : "replay.drafted"), nameOfPeriod(incident, its)].filter(Boolean).join(" · ")}
      </Link>
    );
  };
  return (
    <div className="audit-fields">
      <PeriodChoice
        incident={incident}
        none={t("replay.follow")}
        value={asked.period ?? undefined}
        onChange={(chosen) => go({ ...asked, period: chosen })}
      />
      <ListChoice
        lists={lists}
        none={t("audit.wholePeriod")}
        value={list}
        onChange={(chosen) => go({ ...asked, list: chosen })}
      />
      <nav className="segments" aria-label={t("replay.view")}>
        {view(false)}
        {view(true)}
      </nav>
      {period !== null && moment.step !== null && (
        <span className="cluster push">
          <LinkButton
            href={auditPath(id, "compare", {
              list,
              period,
              inForce,
              wasPeriod: period,
              wasAt: at,
              wasInForce: inForce,
            })}
          >
            <GitCompareArrows />
            {t("replay.compare")}
          </LinkButton>
          <LinkButton
            href={`${apiPath(id, period, list)}/pdf${queryOf({ at, inForce, drafts: !inForce })}`}
            target="_blank"
          >
            <Printer />
            {t("editor.print.action")}
          </LinkButton>
        </span>
      )}
    </div>
  );
}
