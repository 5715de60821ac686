import { deleteDB, openDB } from "idb";
import { newId } from "../api/ids";

export type News =
  | { readonly type: "opened"; readonly tab: string }
  | { readonly type: "outbox"; readonly taken: readonly string[] }
  | { readonly type: "signed-out"; readonly account: string };

const PREFIX = "muster-tab-";
const channel = new BroadcastChannel("muster");
const listeners = new Set<(news: News) => void>();
channel.onmessage = ({ data }: MessageEvent<News>) => listeners.forEach((listener) => listener(data));

export function tellOtherTabs(news: News): void {
  channel.postMessage(news);
}

export function hearOtherTabs(listener: (news: News) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

let life: Promise<{ tab: string; held: unknown }> | undefined;

/**
 * This tab's name. Plain http has no Web Locks, and a background tab's timers are too slow for a heartbeat. So a tab
 * holds open an empty database of that name, which nobody can delete until the tab has gone.
 */
export async function thisTab(): Promise<string> {
  life ??= (async () => {
    const tab = PREFIX + newId();
    const held = await openDB(tab, 1, { terminated: () => (life = undefined) });
    tellOtherTabs({ type: "opened", tab });
    return { tab, held };
  })();
  return (await life).tab;
}

/** Resolves once another tab has been closed or reloaded, or has crashed. */
export function whenGone(tab: string): Promise<void> {
  return deleteDB(tab);
}

/** The other tabs, past and present, as far as this browser can list them. */
export async function otherTabs(): Promise<string[]> {
  const own = await thisTab();
  const known = "databases" in indexedDB ? await indexedDB.databases() : [];
  return known.flatMap(({ name }) => (name?.startsWith(PREFIX) && name !== own ? [name] : []));
}
