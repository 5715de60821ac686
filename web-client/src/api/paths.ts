/** The address of an incident's screen, or of one of its periods', or of one of that period's lists'. */
export function pagePath(incident: string, period?: string, list?: string): string {
  const part = (kind: string, id?: string) => (id === undefined ? "" : `/${kind}/${encodeURIComponent(id)}`);
  return part("incidents", incident) + part("periods", period) + part("lists", list);
}

/** The same things in the API. */
export function apiPath(incident: string, period?: string, list?: string): string {
  return `/api${pagePath(incident, period, list)}`;
}
