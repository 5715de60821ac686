import { createContext, useMemo, type ReactNode } from "react";
import type { Incident } from "../../api/incident";
import { apiPath } from "../../api/paths";
import { useGet } from "../../api/queries";
import type { Roster } from "../../api/roster";
import { useRemembered } from "../../offline/useRemembered";
import { indexRoster, type RosterIndex } from "./search";

export const Pickable = createContext<RosterIndex>([]);

/** Holds the whole roster, so that picking is instant, and goes on working without a connection. */
export function RosterProvider({ incident, children }: { incident: Incident; children: ReactNode }) {
  const path = `${apiPath(incident.incident)}/roster`;
  const { data, failureCount } = useGet<Roster>(path, incident.rosterPosition);
  const roster = useRemembered(path, data, failureCount > 0);
  const index = useMemo(() => indexRoster(roster?.resources ?? []), [roster]);
  return <Pickable value={index}>{children}</Pickable>;
}
