import type { CardKind } from "./board";
import type { Location } from "./list";

/** A column. `types` are item codes or words of a name, between commas. */
export interface Category {
  name: string;
  kind: CardKind | null;
  types: string;
}

export type TextField = "workAssignment" | "overhead" | "equipment" | "reportingPlace" | "reportingTime";
type LineField = TextField | "branch" | "division" | "group" | "required";

export interface Count {
  category: string;
  name: string;
  required: number | null;
  have: number;
  need: number;
}

export interface Line extends Location, Record<TextField, string> {
  /** Also the id of its list. */
  line: string;
  hasList: boolean;
  /** One for each category, and then one for each overhead position. */
  counts: Count[];
  fault: "unnamed" | "namedTwice" | null;
  /** The rows that applying the worksheet would add, remove, and tell where or when to report. */
  pending: { added: number; removed: number; directed: number };
}

export interface Worksheet {
  position: number;
  categories: (Category & { category: string })[];
  lines: Line[];
}

export interface CellAddress {
  line: string;
  field: LineField;
  category?: string | null;
}

export type WorksheetCommand = { period: string } & (
  | { type: "ChangeWorksheetCategory"; category: string; previous: Category | null; value: Category | null }
  | ({ type: "ChangeWorksheetCell"; previous: string; value: string } & CellAddress)
  | { type: "RemoveWorksheetLine"; line: string }
  | { type: "ApplyWorksheet"; lines?: string[]; seen?: { list: string; version: number }[] }
);

export interface WorksheetEvents {
  WorksheetCategoryChanged: { category: string; previous: Category | null; value: Category | null };
  WorksheetCellChanged: CellAddress & { previous: string; value: string };
  WorksheetLineRemoved: { line: string; previous: { fields: Partial<Record<LineField, string>> } };
  WorksheetCarried: { worksheet: unknown };
}
