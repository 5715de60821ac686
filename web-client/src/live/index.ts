import { useMemo, useSyncExternalStore } from "react";
import { reportSignInEnded } from "../api/http";
import { newId } from "../api/ids";
import type { Incident } from "../api/incident";
import type { Overview } from "../api/list";
import { Connection, type ConnectionStatus } from "./Connection";
import { scopeKey, type Peer, type Scope } from "./messages";
import { Watch, type Watched } from "./Watch";

export type { ConnectionStatus, Peer, Watched };

export const connection = new Connection(
  () => new WebSocket(`${location.protocol === "https:" ? "wss" : "ws"}://${location.host}/api/live`),
);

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

/** The incident, live; or with `period` its overview, which `list` narrows to one list. */
export function useView(incident: string): Watched<Incident>;
export function useView(incident: string, period: string, list?: string): Watched<Overview>;
export function useView(incident: string, period?: string, list?: string): Watched<Incident | Overview> {
  const watch = watchOf({ incident, period, list });
  return useSyncExternalStore(watch.observe, watch.watched);
}

/** Everybody else in the period; nobody while offline, when it cannot be known. */
export function usePresence(incident: string, period: string): readonly Peer[] {
  const watch = watchOf({ incident, period });
  const peers = useSyncExternalStore(watch.observe, watch.peers);
  const online = useConnection() === "online";
  return useMemo(() => (online ? peers.filter((peer) => peer.editor !== thisEditor) : []), [online, peers]);
}
