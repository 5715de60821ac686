import type { Incident } from "../../api/incident";
import type { ListSummary, Location } from "../../api/list";
import { t } from "../../i18n";
import { listName, locationName } from "../../i18n/names";
import type { Peer } from "../../live";
import { formatDuration } from "../../time/format";

/** How far a period's plan has come. Withdrawn lists are no part of it. */
export function progressOf<List extends Pick<ListSummary, "status" | "resourceCount" | "persons" | "uncounted">>(
  all: List[],
) {
  const lists = all.filter(({ status }) => status !== "withdrawn");
  const sum = (count: (list: List) => number) => lists.reduce((total, list) => total + count(list), 0);
  return {
    lists,
    withdrawn: all.filter(({ status }) => status === "withdrawn"),
    approved: lists.filter(({ status }) => status === "approved").length,
    resourceCount: sum((list) => list.resourceCount),
    persons: sum((list) => list.persons),
    uncounted: sum((list) => list.uncounted),
  };
}

/** "47", or "47+" when some rows have no count. */
export function headCount({ persons, uncounted }: { persons: number; uncounted: number }): string {
  return t("periods.headCount", { persons, uncounted });
}

export function awaits(list: ListSummary, { roles, status }: Incident): boolean {
  if (status !== "open") return false;
  return list.status === "submitted" && list.awaiting.some((role) => roles.includes(role));
}

export function blockingChecks(list: ListSummary): number {
  return list.status === "withdrawn" ? 0 : list.checks.filter((check) => check.blocking).length;
}

/** One name for each person in the list, however many tabs they have open. */
export function namesIn(list: string, peers: readonly Peer[]): string[] {
  return [...new Map(peers.filter((peer) => peer.list === list).map((peer) => [peer.account, peer.name])).values()];
}

export function timeToDeadline(deadline: string, now: number) {
  const left = Date.parse(deadline) - now;
  return {
    text: t(left > 0 ? "periods.dueIn" : "periods.overdue", { time: formatDuration(left) }),
    tone: left <= 0 ? "bad" : left < 3_600_000 ? "warn" : "neutral",
  } as const;
}

/** The Branch, where the list's name does not already give it. */
export function branchOf(list: Location): string {
  const branch = list.branch.trim() && locationName("branch", list.branch);
  return branch === listName(list) ? "" : branch;
}

/** Which revision the field has, if any. */
export function revisionNote({ status, revision }: Pick<ListSummary, "status" | "revision">): string {
  if (revision === 0 || status === "withdrawn") return "";
  return t(status === "approved" ? "common.revision" : "periods.inForce", { revision });
}
