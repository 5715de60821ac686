import { useEffect, useMemo, useSyncExternalStore } from "react";
import { reportSignInEnded } from "../api/http";
import { newId } from "../api/ids";
import type { Incident } from "../api/incident";
import type { Overview } from "../api/list";
import { apiPath } from "../api/paths";
import { forget } from "../offline/memory";
import { useRemembered } from "../offline/useRemembered";
import { Connection, type ConnectionStatus } from "./Connection";
import { dial } from "./dial";
import { scopeKey, type Peer, type Scope } from "./messages";
import { Watch, type Watched } from "./Watch";

export type { ConnectionStatus, Peer, Watched };

export const connection = new Connection(dial);

connection.observe(() => {
  if (connection.status() === "signed-out") reportSignInEnded();
});

for (const chance of ["online", "focus"]) {
  addEventListener(chance, () => {
    connection.retryNow();
  });
}

/** How this tab knows itself among the peers. */
export const thisEditor = newId();

const watches = new Map<string, Watch>();

export function watchOf(scope: Scope): Watch {
  const key = scopeKey(scope);
  const watch = watches.get(key) ?? new Watch(connection, scope);
  watches.set(key, watch);
  return watch;
}

export function useConnection(): ConnectionStatus {
  return useSyncExternalStore(connection.observe, connection.status);
}

/** The incident, live; or with `period` its overview, which `list` narrows to one list. Offline, the last one seen. */
export function useView(incident: string): Watched<Incident>;
export function useView(incident: string, period: string, list?: string): Watched<Overview>;
export function useView(incident: string, period?: string, list?: string): Watched<Incident | Overview> {
  const watch = watchOf({ incident, period, list });
  const watched = useSyncExternalStore(watch.observe, watch.watched);
  const path = apiPath(incident, period);
  const offline = useConnection() === "offline";
  const last = useRemembered(list === undefined ? path : null, watched.view ?? undefined, offline);
  const { refusal } = watched;
  useEffect(() => {
    if (refusal && list === undefined) void forget(path);
  }, [refusal, path, list]);
  return useMemo(
    () => (watched.view || watched.refusal || !last ? watched : { view: last, refusal: null }),
    [watched, last],
  );
}

/** Everybody else in the period; nobody while offline, when it cannot be known. */
export function usePresence(incident: string, period: string): readonly Peer[] {
  const watch = watchOf({ incident, period });
  const peers = useSyncExternalStore(watch.observe, watch.peers);
  const online = useConnection() === "online";
  return useMemo(() => (online ? peers.filter((peer) => peer.editor !== thisEditor) : []), [online, peers]);
}
