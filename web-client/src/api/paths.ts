export interface ListAddress {
  readonly incident: string;
  readonly period: string;
  readonly list: string;
}

/** The address of an incident's screen, or of one of its periods', or of one of that period's lists'. */
export function pagePath(incident: string, period?: string, list?: string): string {
  const part = (kind: string, id?: string) => (id === undefined ? "" : `/${kind}/${encodeURIComponent(id)}`);
  return part("incidents", incident) + part("periods", period) + part("lists", list);
}

/** The same things in the API. */
export function apiPath(incident: string, period?: string, list?: string): string {
  return `/api${pagePath(incident, period, list)}`;
}

export type Parameters = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** A query string of the parameters that have a value, or nothing. */
export function queryOf(parameters: Parameters): string {
  const given = Object.entries(parameters).filter(([, value]) => value === 0 || Boolean(value));
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  // A colon needs no escape in a query, and a time reads better with it.
  return query && `?${query.replaceAll("%3A", ":")}`;
}

/** A query string such as `?revision=2`, or nothing, with more parameters. */
export function withParameters(query: string, more: Parameters): string {
  return query ? query + queryOf(more).replace("?", "&") : queryOf(more);
}
