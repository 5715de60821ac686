import { useQuery } from "@tanstack/react-query";
import { useId, useMemo, useState } from "react";
import { get } from "../../api/http";
import type { Incident } from "../../api/incident";
import { apiPath } from "../../api/paths";
import type { Roster, RosterEntry } from "../../api/roster";
import { t } from "../../i18n";
import { searchIn } from "../../planning/roster/search";

type Sought = {
  resource: string | undefined;
  identifier: string | undefined;
};

const MOST_OFFERED = 30;

const labelOf = ({ identifier, requestNumber }: RosterEntry) => [identifier, requestNumber].filter(Boolean).join(" · ");

/** Takes an entry of the roster, by its name or its request number, or else any name that was typed on a list. */
export function ResourceField({
  incident,
  resource,
  identifier,
  onChange,
}: Sought & { incident: Incident; onChange: (sought: Sought) => void }) {
  const id = useId();
  const [typed, setTyped] = useState<string | null>(null);
  const path = `${apiPath(incident.incident)}/roster`;
  const entries = useQuery({
    queryKey: [path, incident.rosterPosition],
    queryFn: () => get<Roster>(path),
    enabled: typed !== null || resource !== undefined,
    staleTime: Infinity,
  }).data?.resources;
  const search = useMemo(() => searchIn(entries ?? []), [entries]);
  const chosen = entries?.find((entry) => entry.resource === resource);
  const entryFor = (text: string) =>
    entries?.find((entry) => labelOf(entry) === text || entry.requestNumber.toLowerCase() === text.toLowerCase());
  const commit = (text: string) => {
    const entry = text ? entryFor(text) : undefined;
    setTyped(null);
    onChange({ resource: entry?.resource, identifier: entry ? undefined : text });
  };
  return (
    <div className="field">
      <label htmlFor={id}>{t("audit.resource")}</label>
      <input
        id={id}
        className="input"
        list={`${id}-offers`}
        autoComplete="off"
        placeholder={t("audit.any")}
        value={typed ?? (chosen ? labelOf(chosen) : (identifier ?? resource ?? ""))}
        onChange={({ target: { value }, nativeEvent }) => {
          const picked = !(nativeEvent instanceof InputEvent) || nativeEvent.inputType === "insertReplacementText";
          if (picked) commit(value.trim());
          else setTyped(value);
        }}
        onKeyDown={({ key }) => key === "Enter" && typed !== null && commit(typed.trim())}
        onBlur={() => typed !== null && commit(typed.trim())}
      />
      <datalist id={`${id}-offers`}>
        {search(typed ?? "")
          .slice(0, MOST_OFFERED)
          .map((entry) => (
            <option key={entry.resource} value={labelOf(entry)} />
          ))}
      </datalist>
    </div>
  );
}
