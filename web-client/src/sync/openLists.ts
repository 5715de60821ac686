import { useEffect, useState, useSyncExternalStore } from "react";
import type { Session } from "../api/accounts";
import { get, sessionPath } from "../api/http";
import { apiPath } from "../api/paths";
import { connection, watchOf } from "../live";
import { scopeKey } from "../live/messages";
import type { ListAddress } from "./Courier";
import { guardLeaving } from "./leaving";
import { ListSync } from "./ListSync";

/** The lists that are on screen, and those whose edits still wait after their author has moved on. */
const open = new Map<string, { sync: ListSync; screens: number }>();

const unsavedIn = (sync: ListSync) => sync.state().list?.unsaved ?? 0;

let stranded: readonly ListSync[] = [];
const observers = new Set<() => void>();

function review(key: string): void {
  const entry = open.get(key);
  if (entry?.screens === 0 && unsavedIn(entry.sync) === 0) {
    open.delete(key);
    entry.sync.close();
  }
  const now = [...open.values()].flatMap(({ sync, screens }) =>
    screens === 0 && sync.state().list?.setbacks.length ? [sync] : [],
  );
  if (now.length === stranded.length && now.every((sync) => stranded.includes(sync))) return;
  stranded = now;
  for (const observer of observers) observer();
}

function observe(observer: () => void): () => void {
  observers.add(observer);
  return () => observers.delete(observer);
}

/** The lists whose author has moved on, unaware that an edit was turned down. */
export function useStrandedLists(): readonly ListSync[] {
  return useSyncExternalStore(observe, () => stranded);
}

function enter(account: string, address: ListAddress): { sync: ListSync; leave: () => void } {
  const key = scopeKey(address);
  const entry = open.get(key) ?? { screens: 0, sync: start(account, address) };
  open.set(key, entry);
  entry.screens++;
  review(key);
  const leave = () => {
    entry.sync.commitDrafts();
    entry.screens--;
    review(key);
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
  sync.observe(() => review(scopeKey(address)));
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

guardLeaving(() => {
  const syncs = [...open.values()].map(({ sync }) => sync);
  for (const sync of syncs) sync.commitDrafts();
  return syncs.reduce((sum, sync) => sum + unsavedIn(sync), 0);
});
