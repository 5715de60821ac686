import type { Imported, ImportedChange, ImportReport } from "./imports";

export const resourceKinds = ["aircraft", "crew", "equipment", "overhead", "supply"] as const;
export const resourceStatuses = ["ordered", "available", "outOfService", "released"] as const;

export interface RosterEntry {
  resource: string;
  requestNumber: string;
  identifier: string;
  leader: string;
  persons: number | null;
  contact: string;
  notes: string;
  lastWorkDay: string | null;
  kind: (typeof resourceKinds)[number] | "";
  type: string;
  agency: string;
  homeUnit: string;
  status: (typeof resourceStatuses)[number] | "";
}

export type RosterColumn = Exclude<keyof RosterEntry, "resource">;

export interface Roster {
  position: number;
  resources: RosterEntry[];
}

export interface ImportedEntry extends RosterEntry, Imported {
  /** The request numbers of the people whose rows were counted into it. */
  members: string[];
  changes: ImportedChange[];
}

export interface RosterReport extends ImportReport {
  resources: ImportedEntry[];
}
