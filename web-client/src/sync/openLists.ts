import { useEffect, useState, useSyncExternalStore } from "react";
import type { ListAddress } from "../api/paths";
import { scopeKey } from "../live/messages";
import { atMost, type Parcel } from "../offline/database";
import { observeOutbox, parcelsOf, takeParcels } from "../offline/outbox";
import { thisTab, whenGone } from "../offline/tabs";
import { guardLeaving } from "./leaving";
import type { ListSync } from "./ListSync";
import { OutboxShelf } from "./OutboxShelf";
import { startSync } from "./startSync";

interface Entry {
  readonly sync: ListSync;
  readonly shelf: OutboxShelf;
  /** Carries a closed tab's edits to a list that this tab follows too. It is never on screen. */
  readonly twin: boolean;
  screens: number;
}

/** How long a page that is being reloaded may take to let go. */
const PARTING_MS = 600;
const STORAGE_MS = 3_000;

/** The lists that are on screen, and those whose edits still wait after their author or their tab has moved on. */
const open = new Set<Entry>();
let offScreen: readonly Entry[] = [];
const observers = new Set<() => void>();

const unsavedIn = ({ sync }: Entry) => sync.state().list?.unsaved ?? 0;
const entryFor = (address: ListAddress) =>
  [...open].find(({ sync, twin }) => !twin && scopeKey(sync.address) === scopeKey(address));

function begin(account: string, address: ListAddress, parcel?: Parcel): Entry {
  const shelf = new OutboxShelf(account, address, parcel?.id);
  const twin = entryFor(address) !== undefined;
  const entry = {
    shelf,
    twin,
    screens: 0,
    sync: startSync(address, { account, shelf, twin, inherited: parcel?.kept }),
  };
  open.add(entry);
  entry.sync.observe(() => review(entry));
  return entry;
}

function review(entry: Entry, taken = false): void {
  entry.shelf.attend(entry.screens > 0);
  if (entry.screens === 0 && (taken || unsavedIn(entry) === 0) && open.delete(entry)) entry.sync.close();
  if (entry.screens > 0 && !offScreen.includes(entry)) return;
  offScreen = [...open].filter(({ screens }) => screens === 0);
  for (const observer of observers) observer();
}

observeOutbox((taken) => {
  for (const entry of open) if (taken.includes(entry.shelf.id)) review(entry, true);
});

let inheriting = Promise.resolve();

/** Takes over other tabs' edits, and sends them. */
export function inherit(account: string, wanted: (parcel: Parcel) => boolean): Promise<void> {
  const take = async () => {
    for (const parcel of await takeParcels(account, wanted)) review(begin(account, parcel.address, parcel));
  };
  return (inheriting = inheriting.then(take, take));
}

/** Brings here the edits to a list that no other tab is showing, so that a reload finds them in their places. */
async function gather(account: string, address: ListAddress): Promise<void> {
  const isOfList = (parcel: Parcel) => scopeKey(parcel.address) === scopeKey(address);
  const [own, parcels] = await Promise.all([thisTab(), parcelsOf(account)]);
  const gone = new Set<string>();
  const holders = parcels.filter((parcel) => isOfList(parcel) && parcel.attended && parcel.tab !== own);
  await atMost(PARTING_MS, Promise.all(holders.map(({ tab }) => whenGone(tab).then(() => gone.add(tab)))));
  await inherit(account, (parcel) => isOfList(parcel) && (!parcel.attended || gone.has(parcel.tab)));
}

export function useListSync(account: string, { incident, period, list }: ListAddress): ListSync | null {
  const [sync, setSync] = useState<ListSync | null>(null);
  useEffect(() => {
    const address = { incident, period, list };
    let entry: Entry | undefined;
    let left = false;
    const enter = () => {
      if (left) return;
      entry = entryFor(address) ?? begin(account, address);
      entry.screens++;
      review(entry);
      setSync(entry.sync);
    };
    atMost(STORAGE_MS, gather(account, address)).then(enter, enter);
    return () => {
      left = true;
      if (entry === undefined) return;
      entry.sync.commitDrafts();
      entry.screens--;
      review(entry);
    };
  }, [account, incident, period, list]);
  return sync;
}

function observe(observer: () => void): () => void {
  observers.add(observer);
  return () => observers.delete(observer);
}

/** The lists that are not on screen, and have edits that the log does not hold. */
export function useListsOffScreen(): readonly Pick<Entry, "sync" | "twin">[] {
  return useSyncExternalStore(observe, () => offScreen);
}

function commitDrafts(): void {
  for (const { sync } of open) sync.commitDrafts();
}

// A phone may end a hidden tab without any further event.
document.addEventListener("visibilitychange", commitDrafts);

guardLeaving(() => {
  commitDrafts();
  return [...open].reduce((sum, entry) => sum + unsavedIn(entry), 0);
});
