import { newId } from "../api/ids";
import { database, type Parcel } from "./database";
import { hearOtherTabs, tellOtherTabs, thisTab } from "./tabs";

type Listener = (taken: readonly string[]) => void;

const listeners = new Set<Listener>();
let sealed = false;

hearOtherTabs((news) => {
  if (news.type === "outbox") for (const listener of listeners) listener(news.taken);
});

/** Hears of every change to the outbox, by any tab, with the ids of any parcels that were taken. */
export function observeOutbox(listener: Listener): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function announce(taken: readonly string[] = []): void {
  tellOtherTabs({ type: "outbox", taken });
  for (const listener of listeners) listener(taken);
}

/** Resolves once the parcel is on disk, or to false if it has been taken from this tab. */
export async function putParcel(parcel: Omit<Parcel, "tab">): Promise<boolean> {
  const [db, tab] = await Promise.all([database(), thisTab()]);
  if (sealed) throw new Error("This page has been signed out");
  const transaction = db.transaction(["outbox", "taken"], "readwrite", { durability: "strict" });
  const taken = transaction.objectStore("taken");
  // `add` fails the whole on an id that is taken. Unlike a read it needs no answer, so it works as the tab closes.
  const writes = [
    taken.add(true, parcel.id),
    taken.delete(parcel.id),
    transaction.objectStore("outbox").put({ ...parcel, tab }),
    transaction.done,
  ];
  transaction.commit();
  try {
    await Promise.all(writes);
  } catch (failure) {
    if (await db.getKey("taken", parcel.id)) return false;
    throw failure;
  }
  announce();
  return true;
}

export async function removeParcel(id: string): Promise<void> {
  const [db] = await Promise.all([database(), thisTab()]);
  await db.delete("outbox", id);
  announce();
}

export async function parcelsOf(account: string): Promise<Parcel[]> {
  return (await (await database()).getAll("outbox")).filter((parcel) => parcel.account === account);
}

/** Makes other tabs' parcels this one's, under new ids. Of two tabs that try at once, one gets each. */
export async function takeParcels(account: string, wanted: (parcel: Parcel) => boolean): Promise<Parcel[]> {
  const tab = await thisTab();
  return replaceParcels(
    (parcel) => parcel.account === account && parcel.tab !== tab && wanted(parcel),
    (parcel) => [{ ...parcel, id: newId(), tab, attended: false }],
  );
}

/** From now on this page stores no edit. */
export function sealOutbox(): void {
  sealed = true;
}

export async function discardParcels(account: string): Promise<void> {
  await replaceParcels(
    (parcel) => parcel.account === account,
    () => [],
  );
}

async function replaceParcels(chosen: (parcel: Parcel) => boolean, successors: (parcel: Parcel) => Parcel[]) {
  const transaction = (await database()).transaction(["outbox", "taken"], "readwrite");
  const outbox = transaction.objectStore("outbox");
  const old = (await outbox.getAll()).filter(chosen);
  const fresh = old.flatMap(successors);
  await Promise.all([
    ...old.flatMap(({ id }) => [outbox.delete(id), transaction.objectStore("taken").put(true, id)]),
    ...fresh.map((parcel) => outbox.put(parcel)),
    transaction.done,
  ]);
  if (old.length > 0) announce(old.map(({ id }) => id));
  return fresh;
}
