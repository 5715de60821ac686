import { useMemo } from "react";
import { useSearch } from "wouter/use-browser-location";
import { pagePath, queryOf, type Parameters } from "../api/paths";

export type AuditScreen = "replay" | "history" | "compare" | "hours" | "trail";

export function auditPath(incident: string, screen: AuditScreen, parameters: Parameters = {}): string {
  return `${pagePath(incident)}/${screen}${queryOf(parameters)}`;
}

/** The parameters in the page's address. */
export function useParameters(): Partial<Record<string, string>> {
  const search = useSearch();
  return useMemo(() => Object.fromEntries([...new URLSearchParams(search)].filter(([, value]) => value)), [search]);
}
