import type { DateOrder } from "../../api/imports";

/** What the user has said about a file. The server works out the rest. */
export interface Choices {
  sheet?: string;
  header?: number;
  dateOrder?: DateOrder;
  /** By a column's number, its field, or "" for one that is not to be used. */
  columns?: Record<number, string>;
}

/** A field has one column, so any other that was given it is left unused. */
export function withColumn(choices: Choices, number: number, field: string): Choices {
  const others = Object.entries(choices.columns ?? {}).map(
    ([other, its]) => [other, its === field ? "" : its] as const,
  );
  return { ...choices, columns: { ...Object.fromEntries(others), [number]: field } };
}

export function importPath(route: string, name: string, { columns = {}, ...rest }: Choices, dryRun: boolean): string {
  const query = new URLSearchParams({ name, dryRun: String(dryRun) });
  for (const [key, value] of Object.entries(rest)) query.set(key, String(value));
  const chosen = Object.entries(columns).map(([number, field]) => `${number}:${field}`);
  if (chosen.length > 0) query.set("columns", chosen.join());
  return `${route}${route.includes("?") ? "&" : "?"}${query.toString()}`;
}
