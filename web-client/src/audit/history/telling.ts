import type { EventData, HistoryEntry } from "../../api/events";
import { spoken } from "../../content/names";
import { t } from "../../i18n";

/** What the history's filter offers. Each has its name in `history.json`, under `kind.`. */
export const KINDS = [
  "texts",
  "fields",
  "rows",
  "signing",
  "receipts",
  "comments",
  "lists",
  "periods",
  "roster",
  "facts",
  "incident",
] as const;
export type Kind = (typeof KINDS)[number];

export interface Telling {
  /** What the person did, without their name. */
  readonly deed: string;
  readonly before?: string | undefined;
  readonly after?: string | undefined;
  readonly quote?: string | undefined;
}

export interface Setting {
  /** What the row or the roster entry is called, where the event is about one. */
  readonly row: string;
  readonly zone: string;
  /** Names another list of the period. */
  readonly nameOf: (list: string) => string;
}

export type Sentences<Types extends keyof EventData> = {
  readonly [Type in Types]: readonly [
    Kind,
    (data: Extract<HistoryEntry, { type: Type }>["data"], setting: Setting) => Telling,
  ];
};

/** Tells of a short value that took the place of another. */
export function replaced(what: string, column: string, change: { previous: string; value: string }): Telling {
  const { previous, value } = change;
  const verb = previous === "" ? "filled" : value === "" ? "cleared" : "changed";
  return {
    deed: t(`history.${verb}`, { what }),
    before: previous && spoken(column, previous),
    after: value && spoken(column, value),
  };
}
