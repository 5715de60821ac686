import type { RosterEntry } from "./roster";

export const cardKinds = [
  "crew",
  "engine",
  "dozer",
  "tender",
  "vessel",
  "ambulance",
  "equipment",
  "helicopter",
  "fixedWing",
  "overhead",
  "supply",
  "other",
] as const;
export type CardKind = (typeof cardKinds)[number];

export interface BoardEntry extends RosterEntry {
  card: CardKind;
}

export interface RowCard {
  row: string;
  resource: string;
  requestNumber: string;
  identifier: string;
  leader: string;
  persons: number | null;
  card: CardKind;
  notes: string;
  shared: boolean;
  /** A TBD row. Its notes say what it waits for. */
  placeholder: boolean;
}

export interface Rack {
  list: string;
  version: number;
  cards: RowCard[];
}

/** The lists and roster entries that have changed since the position asked for. */
export interface BoardNews {
  position: number;
  lists: Rack[];
  resources: BoardEntry[];
}

export type IfTaken = "move" | "share";

export interface PlaceResources {
  type: "PlaceResources";
  period: string;
  cards: ({ list: string; row: string } | { resource: string })[];
  toList?: string | undefined;
  fill?: string | undefined;
  ifTaken?: IfTaken | undefined;
  seen?: { list: string; version: number }[];
}
