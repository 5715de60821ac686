import { useState } from "react";
import type { Incident } from "../api/incident";
import { Select } from "../design/fields";
import { EmptyState } from "../design/Notice";
import { t } from "../i18n";
import { IncidentFrame } from "../incidents/IncidentFrame";
import { LiveIncident } from "../incidents/Live";
import { Batch } from "./Batch";
import { BASES, type Basis } from "./review";

export default function QueuePage({ incident }: { incident: string }) {
  return <LiveIncident incident={incident}>{(view) => <Queue incident={view} />}</LiveIncident>;
}

/** What waits for one signer, by period. */
function Queue({ incident }: { incident: Incident }) {
  const [basis, setBasis] = useState<Basis>("looked");
  return (
    <IncidentFrame incident={incident} tab="signing">
      {incident.waiting.length > 0 && (
        <div className="queue-basis">
          <Select
            label={t("approval.show")}
            value={basis}
            options={([...BASES, "origin"] as const).map((value) => ({ value, label: t(`approval.show.${value}`) }))}
            onChange={setBasis}
          />
        </div>
      )}
      {incident.periods.flatMap((period) =>
        (["approved", "initialled"] as const).map((kind) => (
          <Batch key={`${period.period}/${kind}`} incident={incident} period={period} kind={kind} basis={basis} />
        )),
      )}
      {incident.waiting.length === 0 && <EmptyState title={t("approval.none")}>{t("approval.noneText")}</EmptyState>}
    </IncidentFrame>
  );
}
