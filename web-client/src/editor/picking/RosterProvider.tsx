import { createContext, useMemo, type ReactNode } from "react";
import type { Incident } from "../../api/incident";
import { apiPath } from "../../api/paths";
import { useGet } from "../../api/queries";
import type { Roster } from "../../api/roster";
import { indexRoster, type RosterIndex } from "./search";

export const Pickable = createContext<RosterIndex>([]);

/** Holds the whole roster, so that picking is instant, and goes on working without a connection. */
export function RosterProvider({ incident, children }: { incident: Incident; children: ReactNode }) {
  const roster = useGet<Roster>(`${apiPath(incident.incident)}/roster`, incident.rosterPosition).data;
  const index = useMemo(() => indexRoster(roster?.resources ?? []), [roster]);
  return <Pickable value={index}>{children}</Pickable>;
}
