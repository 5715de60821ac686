import type { Account } from "../api/accounts";
import { database } from "./database";

/**
 * The last answers that one account had from the server, so that its screens open without a connection. All of it can
 * be fetched again, so a failure to store it is ignored. Keys are paths in the API.
 */
const OWNER = "owner";
const PACE_MS = 1_000;
/** As long as an unused sign-in lasts. */
const LIFE_MS = 14 * 24 * 3_600_000;

/** Where the page itself cannot be kept, nothing else is worth keeping. */
const useful = "serviceWorker" in navigator;
const due = new Map<string, unknown>();
let account: string | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

const ignore = () => undefined;
const writing = async () => (await database()).transaction("memory", "readwrite").store;
const ownerIn = (entry?: { value: unknown }) => (entry?.value as Account | undefined)?.id;

/** Names the account whose page this is. */
export function rememberFor(owner: Account): void {
  account = owner.id;
}

/** Takes the server's word on who is signed in, and forgets whatever is another's or too old. */
export async function confirmOwner(owner: Account | null): Promise<void> {
  if (!useful) return;
  await (async () => {
    const store = await writing();
    if (owner === null || ownerIn(await store.get(OWNER)) !== owner.id) await store.clear();
    if (owner !== null) await store.put({ value: owner, time: Date.now() }, OWNER);
  })().catch(ignore);
}

export async function forgetOld(): Promise<void> {
  if (!useful) return;
  await (async () => {
    for await (const entry of await writing()) if (Date.now() - entry.value.time > LIFE_MS) await entry.delete();
  })().catch(ignore);
}

export function remember(key: string, value: unknown): void {
  if (!useful) return;
  due.set(key, value);
  timer ??= setTimeout(() => void flush().catch(ignore), PACE_MS);
}

async function flush(): Promise<void> {
  const entries = [...due];
  due.clear();
  timer = undefined;
  const store = await writing();
  // Another tab may have signed out, or in as someone else.
  if (account === undefined || ownerIn(await store.get(OWNER)) !== account) return;
  await Promise.all(entries.map(([key, value]) => store.put({ value, time: Date.now() }, key)));
}

export async function recall<Value>(key: string): Promise<Value | undefined> {
  if (!useful) return undefined;
  if (due.has(key)) return due.get(key) as Value;
  return (async () => {
    const { store } = (await database()).transaction("memory");
    const [owner, entry] = await Promise.all([store.get(OWNER), store.get(key)]);
    const isOwn = key === OWNER || ownerIn(owner) === account;
    return entry && isOwn && Date.now() - entry.time <= LIFE_MS ? (entry.value as Value) : undefined;
  })().catch(ignore);
}

/** Who was last known to be signed in. */
export const recallOwner = () => recall<Account>(OWNER);

/** Forgets `path` and all that lies below it. */
export async function forget(path: string): Promise<void> {
  if (!useful) return;
  const isBelow = (key: string) => key === path || key.startsWith(`${path}/`);
  for (const key of due.keys()) if (isBelow(key)) due.delete(key);
  await (async () => {
    const store = await writing();
    await Promise.all((await store.getAllKeys()).filter(isBelow).map((key) => store.delete(key)));
  })().catch(ignore);
}
