import { useMemo, useSyncExternalStore } from "react";
import { connection } from ".";
import { apiPath } from "../api/paths";
import { Reread } from "./Reread";

/** Keeps something of a period up to date. `read` gets the period's path in the API, and must be a stable function. */
export function useReread<State extends { position: number }>(
  { incident, period }: { incident: string; period: string },
  read: (path: string, known: State | null) => Promise<State>,
) {
  const reread = useMemo(
    () => new Reread<State>(connection, { incident, period }, (known) => read(apiPath(incident, period), known)),
    [incident, period, read],
  );
  return { ...useSyncExternalStore(reread.observe, reread.reading), refresh: reread.refresh };
}
