import { useEffect, useState } from "react";
import type { Session } from "../api/accounts";
import { get, sessionPath } from "../api/http";
import { apiPath } from "../api/paths";
import { connection, watchOf } from "../live";
import { scopeKey } from "../live/messages";
import type { ListAddress } from "./Courier";
import { ListSync } from "./ListSync";

/** The lists that are on screen, and those whose edits still wait after their author has moved on. */
const open = new Map<string, { sync: ListSync; screens: number }>();

const unsavedIn = (sync: ListSync) => sync.state().list?.unsaved ?? 0;

function closeIfDone(key: string): void {
  const entry = open.get(key);
  if (entry?.screens !== 0 || unsavedIn(entry.sync) > 0) return;
  open.delete(key);
  entry.sync.close();
}

function enter(account: string, address: ListAddress): { sync: ListSync; leave: () => void } {
  const key = scopeKey(address);
  const entry = open.get(key) ?? { screens: 0, sync: start(account, address) };
  open.set(key, entry);
  entry.screens++;
  const leave = () => {
    entry.sync.commitDrafts();
    entry.screens--;
    closeIfDone(key);
  };
  return { sync: entry.sync, leave };
}

function start(account: string, address: ListAddress): ListSync {
  const { incident, period, list } = address;
  const sync = new ListSync(address, {
    connection,
    overview: watchOf({ incident, period }),
    load: (at) => get(apiPath(incident, period, list) + (at === undefined ? "" : `?at=${at}`)),
    isAuthor: async () => (await get<Session>(sessionPath)).account?.id === account,
  });
  sync.observe(() => closeIfDone(scopeKey(address)));
  return sync;
}

export function useListSync(account: string, { incident, period, list }: ListAddress): ListSync | null {
  const [sync, setSync] = useState<ListSync | null>(null);
  useEffect(() => {
    const entered = enter(account, { incident, period, list });
    setSync(entered.sync);
    return entered.leave;
  }, [account, incident, period, list]);
  return sync;
}

addEventListener("beforeunload", (event) => {
  const syncs = [...open.values()].map(({ sync }) => sync);
  for (const sync of syncs) sync.commitDrafts();
  if (syncs.some((sync) => unsavedIn(sync) > 0)) event.preventDefault();
});
