import { Plus } from "lucide-react";
import { useDeferredValue, useMemo, useState } from "react";
import type { Incident } from "../../api/incident";
import { apiPath } from "../../api/paths";
import { useGet } from "../../api/queries";
import { resourceKinds, type Roster, type RosterEntry } from "../../api/roster";
import { Button } from "../../design/Button";
import { Loaded } from "../../design/Loaded";
import { EmptyState, Notice } from "../../design/Notice";
import { ExportMenu } from "../../files/ExportMenu";
import { Import } from "../../files/imports/Import";
import { t } from "../../i18n";
import { IncidentFrame } from "../../incidents/IncidentFrame";
import { LiveIncident } from "../../incidents/Live";
import { OutOfStepNotices } from "../facts/OutOfStepNotice";
import { ChangeEntry, CheckIn } from "./EntryDialogs";
import "./roster.css";
import { rosterImporter } from "./rosterImporter";
import { RosterTable } from "./RosterTable";
import { searchIn } from "./search";

export default function RosterPage({ incident }: { incident: string }) {
  return <LiveIncident incident={incident}>{(view) => <RosterScreen incident={view} />}</LiveIncident>;
}

function RosterScreen({ incident }: { incident: Incident }) {
  const query = useGet<Roster>(`${apiPath(incident.incident)}/roster`, incident.rosterPosition);
  const [entry, setEntry] = useState<RosterEntry | "new" | null>(null);
  const [news, setNews] = useState("");
  const edits = incident.may.includes("edit");
  const actions = (
    <>
      <ExportMenu path={`${apiPath(incident.incident)}/exports/roster`} />
      {edits && (
        <>
          <Button onPress={() => setEntry("new")}>
            <Plus />
            {t("roster.checkIn.title")}
          </Button>
          <Import importer={rosterImporter(incident.incident)} onDone={setNews} variant="primary" />
        </>
      )}
    </>
  );
  return (
    <IncidentFrame incident={incident} tab="roster" actions={actions}>
      {news && <Notice tone="good">{news}</Notice>}
      <OutOfStepNotices incident={incident} />
      <Loaded query={query}>
        {({ resources }) =>
          resources.length > 0 ? (
            <Searchable resources={resources} onOpen={edits ? setEntry : undefined} />
          ) : (
            <EmptyState title={t("roster.none")}>{t(edits ? "roster.noneToImport" : "roster.noneToWait")}</EmptyState>
          )
        }
      </Loaded>
      {entry === "new" && <CheckIn incident={incident.incident} onDone={setNews} onClose={() => setEntry(null)} />}
      {entry && entry !== "new" && (
        <ChangeEntry incident={incident.incident} entry={entry} onClose={() => setEntry(null)} />
      )}
    </IncidentFrame>
  );
}

function Searchable({ resources, onOpen }: { resources: RosterEntry[]; onOpen?: (entry: RosterEntry) => void }) {
  const [typed, setTyped] = useState(() => new URLSearchParams(location.search).get("q") ?? "");
  const [kind, setKind] = useState("");
  const words = useDeferredValue(typed);
  const search = useMemo(() => searchIn(resources), [resources]);
  const found = useMemo(() => search(words).filter((entry) => !kind || entry.kind === kind), [search, words, kind]);
  return (
    <>
      <div className="cluster roster-search">
        <input
          type="search"
          className="input"
          aria-label={t("roster.search")}
          placeholder={t("roster.searchHint")}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <select
          className="input"
          aria-label={t("roster.column.kind")}
          value={kind}
          onChange={(event) => setKind(event.target.value)}
        >
          <option value="">{t("roster.allKinds")}</option>
          {resourceKinds.map((value) => (
            <option key={value} value={value}>
              {t(`roster.kind.${value}`)}
            </option>
          ))}
        </select>
        <p className="muted" role="status">
          {t(found.length === resources.length ? "roster.count" : "roster.found", {
            found: found.length,
            total: resources.length,
          })}
        </p>
      </div>
      {found.length > 0 ? (
        <RosterTable key={`${kind}/${words}`} entries={found} onOpen={onOpen} />
      ) : (
        <EmptyState title={t("roster.noMatch")}>{t("roster.noMatchText")}</EmptyState>
      )}
    </>
  );
}
