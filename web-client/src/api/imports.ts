import type { Refusal } from "./problem";

export type DateOrder = "month-first" | "day-first";

/** What every import's report says of each thing in the file. */
export interface Imported {
  outcome: "added" | "changed" | "unchanged";
}

export interface ImportedChange {
  column: string;
  previous: string;
  value: string;
}

/** Where the table was found. A `header` of 0 is none. */
export interface TablePlacement {
  sheet: string;
  sheets: string[];
  header: number;
  firstLines: { line: number; text: string }[];
}

export interface ImportReport {
  format: string;
  columns: { number: number; heading: string; field: string | null; example: string }[];
  /** Null for a file that is not a table. */
  table: TablePlacement | null;
  problems: (Refusal & { line: number })[];
  dateOrder?: DateOrder | null;
  position: number | null;
}
