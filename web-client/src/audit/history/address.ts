import { usePathname, useSearch } from "wouter/use-browser-location";
import { pagePath, type ListAddress } from "../../api/paths";

/** A list or, with a row of its block 5, that row's 204a. */
export interface SheetAddress extends ListAddress {
  readonly attachment?: string | undefined;
}

/** A sheet's address: with its history closed (null), open beside it ("now"), or at a position in the log. */
export function historyPath({ incident, period, list, attachment }: SheetAddress, at: number | "now" | null): string {
  const page = pagePath(incident, period, list) + (attachment === undefined ? "" : `/attachments/${attachment}`);
  if (at === null) return page;
  return at === "now" ? `${page}/history` : `${page}/history?at=${at}`;
}

export interface HistoryPlace {
  readonly open: boolean;
  /** The position on show, when that is not the present. */
  readonly at: number | null;
}

/** Another sheet of the list, at the same place in its history. */
export function sheetPath(address: SheetAddress, { open, at }: HistoryPlace): string {
  return historyPath(address, at ?? (open ? "now" : null));
}

/** What the page's address says beyond the list. */
export function useHistoryPlace({ incident, period, list }: ListAddress): HistoryPlace & { attachment?: string } {
  const rest = usePathname().slice(pagePath(incident, period, list).length);
  const [, attachment, history] = /^(?:\/attachments\/([\w-]+))?(\/history)?/.exec(rest) ?? [];
  const typed = new URLSearchParams(useSearch()).get("at") ?? "";
  const at = /^\d{1,15}$/.test(typed) ? Number(typed) : null;
  return { open: history !== undefined || at !== null, at, attachment };
}
