import { MonitorUp } from "lucide-react";
import { useState } from "react";
import type { Grant, Grants } from "../../api/field";
import type { Incident } from "../../api/incident";
import { apiPath } from "../../api/paths";
import { useGet } from "../../api/queries";
import { Button } from "../../design/Button";
import { Loaded } from "../../design/Loaded";
import { EmptyState } from "../../design/Notice";
import { t } from "../../i18n";
import { periodName } from "../../i18n/names";
import { IncidentFrame } from "../../incidents/IncidentFrame";
import { LiveIncident } from "../../incidents/Live";
import { PairDialog } from "../wall/PairDialog";
import { CodeChoice } from "./CodeChoice";
import { useCode } from "./codes";
import { GrantTable } from "./GrantTable";
import "./grants.css";

export default function GrantsPage({ incident }: { incident: string }) {
  return <LiveIncident incident={incident}>{(view) => <Issued incident={view} />}</LiveIncident>;
}

function Issued({ incident }: { incident: Incident }) {
  const query = useGet<Grants>(`${apiPath(incident.incident)}/grants`);
  const code = useCode(incident);
  const [pairing, setPairing] = useState(false);
  const pair = incident.may.includes("edit") && (
    <Button variant="primary" onPress={() => setPairing(true)}>
      <MonitorUp />
      {t("wall.pair.title")}
    </Button>
  );
  return (
    <IncidentFrame incident={incident} tab="links" actions={pair}>
      {pairing && <PairDialog incident={incident.incident} onClose={() => setPairing(false)} />}
      <Loaded query={query}>
        {({ grants }) =>
          grants.length === 0 ? (
            <EmptyState title={t("grants.none")}>{t("grants.none.text")}</EmptyState>
          ) : (
            groups(incident, grants).map(({ key, ...group }) => <GrantTable key={key} incident={incident} {...group} />)
          )
        }
      </Loaded>
      {incident.may.includes("edit") && (
        <div className="stack code-choice">
          <CodeChoice incident={incident} code={code} />
        </div>
      )}
    </IncidentFrame>
  );
}

/** The displays, and then each period's links, the latest first. */
function groups({ periods, timeZone }: Incident, grants: Grant[]) {
  const links = periods.map((period) => ({
    key: period.period,
    title: t("grants.links", { period: periodName(period, timeZone) }),
    grants: grants.filter((grant) => grant.kind === "field" && grant.period === period.period),
  }));
  const displays = { key: "", title: t("grants.displays"), grants: grants.filter(({ kind }) => kind === "display") };
  return [displays, ...links.reverse()].filter((group) => group.grants.length > 0);
}
