import { openDB, type DBSchema, type IDBPDatabase } from "idb";
import type { ListAddress } from "../api/paths";
import type { Kept } from "../sync/Keeper";

/** One tab's unsent edits to one list. A later release must still read it: it may be what waited for the upgrade. */
export interface Parcel {
  readonly id: string;
  readonly account: string;
  readonly address: ListAddress;
  /** The one tab that may send them. */
  readonly tab: string;
  /** Whether that tab has the list on screen. */
  readonly attended: boolean;
  readonly unsaved: number;
  readonly refused: number;
  readonly kept: Kept;
}

interface Schema extends DBSchema {
  outbox: { key: string; value: Parcel };
  /** The ids of parcels that were taken from their tab, which must never write them again. */
  taken: { key: string; value: true };
  memory: { key: string; value: { value: unknown; time: number } };
}

let opening: Promise<IDBPDatabase<Schema>> | undefined;

/** Rejects in a browser that forbids storage. */
export async function database(): Promise<IDBPDatabase<Schema>> {
  return (opening ??= openDB<Schema>("muster", 1, {
    upgrade(created) {
      created.createObjectStore("outbox", { keyPath: "id" });
      created.createObjectStore("taken");
      created.createObjectStore("memory");
    },
    terminated: () => (opening = undefined),
  }));
}

/** Waits for `work`, but not for ever: a browser's storage can hang, and must not take the page with it. */
export function atMost<Result>(ms: number, work: Promise<Result>): Promise<Result | undefined> {
  return Promise.race([work, new Promise<undefined>((resolve) => setTimeout(() => resolve(undefined), ms))]);
}
