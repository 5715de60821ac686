import type { Actor } from "./accounts";
import type { HistoryEntry } from "./events";
import type { Role } from "./incident";
import type { Location, Standing } from "./list";

/** An entry of the whole incident's history. */
export type Deed = HistoryEntry & {
  /** Its actor's, at the time. */
  roles: Role[];
  period: string | null;
  list: string | null;
  location: Location | null;
  otherLists: Partial<Record<string, Location>>;
};

export interface Deeds {
  entries: Deed[];
  more: boolean;
}

export interface Choices {
  people: Actor[];
  lists: (Location & { list: string })[];
}

export interface Timeline {
  from: string;
  to: string;
  /** Of equal length. */
  stretches: { events: number; approvals: number; lastApproval: number | null }[];
}

export interface Bearings {
  position: number;
  time: string;
  drafted: string | null;
  running: string | null;
  /** The one to show. */
  period: string | null;
  step: Deed | null;
  previous: number | null;
  next: number | null;
}

interface Writing {
  value: string;
  position: number;
  time: string;
  by: Actor;
  period: string;
  list: string;
  location: Location;
}

export interface Writings {
  writings: Writing[];
  more: boolean;
}

export interface Effort {
  approvedMinutes: number;
  draftedMinutes: number;
  uncounted: number;
}

export interface PeriodEffort extends Effort {
  period: string;
  resources: number;
}

export interface ResourceLabel {
  /** Empty for one that is not on the roster. */
  resource: string;
  identifier: string;
  requestNumber: string;
}

export interface ResourceEffort extends Effort, ResourceLabel {
  periods: number;
}

export interface Hours {
  periods: PeriodEffort[];
  resources: ResourceEffort[];
}

export interface Turn {
  how: "assigned" | "carried" | "moved" | "restored" | "renamed" | "released" | "withdrawn";
  position: number;
  time: string;
  by: Actor;
  other: Location | null;
}

export interface Stint extends Location {
  period: string;
  list: string;
  row: string;
  leader: string;
  persons: number | null;
  supervisors: string[];
  revisions: Standing["revisions"];
  came: Turn;
  left: Turn | null;
}

export interface Trail extends ResourceLabel {
  stints: Stint[];
  periods: PeriodEffort[];
}
