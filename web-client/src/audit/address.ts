import { useMemo } from "react";
import { useSearch } from "wouter/use-browser-location";
import { pagePath } from "../api/paths";

export type Parameters = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** A query string of the parameters that have a value, or nothing. */
export function queryOf(parameters: Parameters): string {
  const given = Object.entries(parameters).filter(([, value]) => value === 0 || Boolean(value));
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  // A colon needs no escape in a query, and a time reads better with it.
  return query && `?${query.replaceAll("%3A", ":")}`;
}

export type AuditScreen = "replay" | "history" | "compare" | "hours" | "trail";

export function auditPath(incident: string, screen: AuditScreen, parameters: Parameters = {}): string {
  return `${pagePath(incident)}/${screen}${queryOf(parameters)}`;
}

/** The parameters in the page's address. */
export function useParameters(): Partial<Record<string, string>> {
  const search = useSearch();
  return useMemo(() => Object.fromEntries([...new URLSearchParams(search)].filter(([, value]) => value)), [search]);
}
