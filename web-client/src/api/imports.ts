import type { AssignmentList } from "./list";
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
  /** Where the log stood, if the import can be refused for what has changed since. */
  previewedAt?: number;
  position: number | null;
}

/** A list as the import leaves it. `previous` is set if the import changes it. */
export interface ImportedList extends Imported, AssignmentList {
  previous: AssignmentList | null;
  /** The rows of block 5 that the file does not have. */
  left: string[];
  /** What its form says that no list holds, such as the incident's name. */
  stated: Record<string, string>;
}

export interface ListsReport extends ImportReport {
  lists: ImportedList[];
}
