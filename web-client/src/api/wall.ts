import type { CardKind } from "./board";
import type { Period } from "./incident";
import type { Location, PersonnelRow, Status } from "./list";
import type { RosterEntry } from "./roster";

export const wallViews = ["overview", "board", "lists", "changes"] as const;
export type ViewName = (typeof wallViews)[number];

export interface WallCard {
  row: string;
  requestNumber: string;
  identifier: string;
  detail: string;
  persons: number | null;
  kind: CardKind;
  status: RosterEntry["status"];
  shared: boolean;
  placeholder: boolean;
}

export interface SheetLine {
  row: string;
  name: string;
  details: string[];
  persons: number | null;
}

export interface WallSheet {
  personnel: (SheetLine & { name: PersonnelRow["post"] })[];
  resources: SheetLine[];
  workAssignment: string;
  specialInstructions: string;
  communications: SheetLine[];
}

export interface WallList extends Location {
  list: string;
  status: Status;
  revision: number;
  supervisor: string;
  resourceCount: number;
  persons: number;
  uncounted: number;
  excerpt: string;
  blocking: number;
  awaitsReceipt: boolean;
  changed: string;
  editing: string[];
  cards: WallCard[];
  sheet: WallSheet | null;
}

export type Block = keyof WallSheet | "heading";

export type Deed =
  | "created"
  | "assigned"
  | "released"
  | "submitted"
  | "signed"
  | "returned"
  | "discarded"
  | "issued"
  | "received"
  | "withdrawn"
  | "restored";

export interface WallChange {
  position: number;
  time: string;
  by: string;
  list: string;
  what: Block | Deed;
  revision: number;
  /** The rows of block 5 concerned, of which `names` names the first few. */
  rows: string[];
  names: string[];
  /** The blocks in which a correction differs from the revision before. */
  parts: Block[];
}

export interface WallView {
  incidentName: string;
  timeZone: string;
  closed: boolean;
  drafts: boolean;
  views: ViewName[];
  period: Period | null;
  lists: WallList[];
  unassigned: WallCard[];
  unassignedCount: number;
  /** Newest first. */
  changes: WallChange[];
}
