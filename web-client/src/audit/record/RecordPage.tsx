import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { get } from "../../api/http";
import type { Incident } from "../../api/incident";
import { apiPath } from "../../api/paths";
import type { IncidentRecord } from "../../api/record";
import { Loaded } from "../../design/Loaded";
import { t } from "../../i18n";
import { IncidentFrame } from "../../incidents/IncidentFrame";
import { LiveIncident } from "../../incidents/Live";
import { formatDateAndTime } from "../../time/format";
import { ArchivePanel } from "./ArchivePanel";
import { CheckPanel } from "./CheckPanel";
import { Checkpoints, REREAD_MS } from "./Checkpoints";
import { Closing } from "./Closing";
import { Digits } from "./Digits";
import { Panel } from "./Panel";
import { SheetPanel } from "./SheetPanel";
import "./record.css";

export default function RecordPage({ incident }: { incident: string }) {
  return <LiveIncident incident={incident}>{(view) => <Proof incident={view} />}</LiveIncident>;
}

function Proof({ incident }: { incident: Incident }) {
  const path = `${apiPath(incident.incident)}/record`;
  const query = useQuery({
    queryKey: [path, incident.status],
    queryFn: () => get<IncidentRecord>(path),
    placeholderData: keepPreviousData,
    refetchInterval: REREAD_MS,
  });
  const closing = incident.may.includes("close") ? (
    <Closing incident={incident} />
  ) : (
    incident.status === "open" && <span className="muted">{t("record.close.who")}</span>
  );
  return (
    <IncidentFrame incident={incident} tab="record" actions={closing}>
      {/* The checks stay within reach when the record is too damaged to be read. */}
      <div className="record-panels">
        <SheetPanel incident={incident} />
        <CheckPanel incident={incident.incident} />
        <ArchivePanel incident={incident.incident} fingerprint={query.data?.key} />
        <Panel title={t("record.keep.title")} text={t("record.keep.text")}>
          <Loaded query={query}>{(record) => <Facts record={record} zone={incident.timeZone} />}</Loaded>
        </Panel>
      </div>
      <Checkpoints incident={incident} />
    </IncidentFrame>
  );
}

function Facts({ record: { key, position, hash, closure }, zone }: { record: IncidentRecord; zone: string }) {
  return (
    <dl className="record-facts">
      <dt>{t("record.fingerprint")}</dt>
      <dd>
        <Digits value={key} />
      </dd>
      <dt>{t("record.keep.end", { position: String(position) })}</dt>
      <dd>
        <Digits value={hash} />
      </dd>
      {closure && (
        <>
          <dt>
            {t(closure.key ? "record.keep.imported" : "record.keep.closed", {
              name: closure.by.name,
              time: formatDateAndTime(closure.time, zone),
            })}
          </dt>
          <dd>{closure.key ? <Digits value={closure.key} /> : closure.note}</dd>
        </>
      )}
    </dl>
  );
}
