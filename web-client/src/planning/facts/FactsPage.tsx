import type { SharedFacts } from "../../api/facts";
import type { Incident } from "../../api/incident";
import type { Overview } from "../../api/list";
import { apiPath } from "../../api/paths";
import { useGet } from "../../api/queries";
import { Loaded } from "../../design/Loaded";
import { t } from "../../i18n";
import { LivePeriod } from "../../incidents/Live";
import { PeriodFrame } from "../periods/PeriodFrame";
import { useRadioPlan } from "../radio/useRadioPlan";
import { FactSection } from "./FactSection";
import { factsIn } from "./kinds";
import { Objectives } from "./Objectives";
import { OutOfStepNotice } from "./OutOfStepNotice";
import "./facts.css";

const TABLES = ["personnel", "paragraphs", "communications"] as const;

export default function FactsPage(ids: { incident: string; period: string }) {
  return <LivePeriod {...ids}>{(incident, overview) => <Facts incident={incident} overview={overview} />}</LivePeriod>;
}

/** What a period's lists have in common, typed once. */
function Facts({ incident, overview }: { incident: Incident; overview: Overview }) {
  const query = useGet<SharedFacts>(`${apiPath(incident.incident, overview.period)}/facts`, overview.factsVersion);
  const plan = useRadioPlan(incident);
  const edits = incident.may.includes("edit");
  return (
    <PeriodFrame incident={incident} overview={overview} tab="facts">
      <p className="muted">{t("facts.intro")}</p>
      <OutOfStepNotice incident={incident} overview={overview} />
      <Objectives overview={overview} edits={edits} />
      <Loaded query={query}>
        {(facts) => (
          <Loaded query={plan}>
            {({ channels }) =>
              TABLES.map((table) => (
                <FactSection
                  key={table}
                  overview={overview}
                  table={table}
                  facts={factsIn(facts, table)}
                  channels={channels}
                  edits={edits}
                />
              ))
            }
          </Loaded>
        )}
      </Loaded>
    </PeriodFrame>
  );
}
