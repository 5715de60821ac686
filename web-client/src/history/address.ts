import { usePathname, useSearch } from "wouter/use-browser-location";
import { pagePath } from "../api/paths";
import type { ListAddress } from "../sync/Courier";

/** The list's address: with its history closed (null), open beside it ("now"), or at a position in the log. */
export function historyPath({ incident, period, list }: ListAddress, at: number | "now" | null): string {
  const page = pagePath(incident, period, list);
  if (at === null) return page;
  return at === "now" ? `${page}/history` : `${page}/history?at=${at}`;
}

export interface HistoryPlace {
  readonly open: boolean;
  /** The position on show, when that is not the present. */
  readonly at: number | null;
}

export function useHistoryPlace(address: ListAddress): HistoryPlace {
  const typed = new URLSearchParams(useSearch()).get("at") ?? "";
  const at = /^\d{1,15}$/.test(typed) ? Number(typed) : null;
  return { open: usePathname() === historyPath(address, "now") || at !== null, at };
}
