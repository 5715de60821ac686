import type { HistoryPage } from "../api/events";
import { get } from "../api/http";
import type { AssignmentList, Standing } from "../api/list";
import { apiPath, type ListAddress } from "../api/paths";
import { fetchList } from "../content/useStoredList";
import { keepPreference, preference } from "../offline/preferences";

/** What a signer can compare a list with. Where one has nothing to show, the next takes its place. */
export const BASES = ["looked", "revision", "whole"] as const;
/** Or, only when asked for, the period that a list was carried from. */
export type Basis = (typeof BASES)[number] | "origin";

/** A submitted list, with the earlier states that its signer knows. */
export interface Review {
  readonly list: AssignmentList;
  readonly looked: AssignmentList | null;
  readonly revision: AssignmentList | null;
}

/** Stays the same for exactly as long as the list says the same: any edit voids the preparer's signature. */
export function submissionOf({ signatures }: Standing): string | null {
  const prepared = signatures.find(({ kind }) => kind === "prepared");
  return prepared ? `${prepared.version}/${prepared.time}` : null;
}

export async function loadReview(account: string, address: ListAddress): Promise<Review> {
  const [list, position] = await Promise.all([
    fetchList(address, ""),
    lastLook(account, address) ?? lastDecision(account, address),
  ]);
  // A log that was restored from a backup may no longer reach the remembered position.
  const [looked, revision] = await Promise.all([
    position === null || position > list.position ? null : fetchList(address, `?at=${position}`),
    list.revision === 0 ? null : fetchList(address, `?revision=${list.revision}`),
  ]);
  return { list, looked, revision };
}

const DECISIONS = /^AssignmentList(Submitted|Initialled|Approved|Returned)$/;

async function lastDecision(account: string, { incident, period, list }: ListAddress): Promise<number | null> {
  const { entries } = await get<HistoryPage>(`${apiPath(incident, period, list)}/history`);
  return entries.find(({ actor, type }) => actor.id === account && DECISIONS.test(type))?.position ?? null;
}

const keyOf = (account: string, { incident, period, list }: ListAddress) =>
  `muster.looked/${account}/${incident}/${period}/${list}`;

function lastLook(account: string, address: ListAddress): number | null {
  return Number(preference(keyOf(account, address))) || null;
}

/** Without storage, the signer is shown more than they need, never less. */
export function rememberLook(account: string, list: AssignmentList): void {
  keepPreference(keyOf(account, list), String(list.position));
}
