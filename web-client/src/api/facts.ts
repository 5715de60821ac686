import type { Cells } from "./commands";
import type { Imported, ImportedChange, ImportReport } from "./imports";
import type { Location, Status, Table } from "./list";

/** In the order of the ICS 205. */
export const channelColumns = [
  "zone",
  "channelNumber",
  "function",
  "name",
  "assignment",
  "rxFrequency",
  "rxTone",
  "txFrequency",
  "txTone",
  "mode",
  "remarks",
] as const;
export type ChannelColumn = (typeof channelColumns)[number];

export interface Channel extends Record<ChannelColumn, string> {
  channel: string;
  /** Its frequencies, tones and place, as block 8 gives them. */
  contact: string;
}

export interface RadioPlan {
  position: number;
  channels: Channel[];
}

export interface ImportedChannel extends Channel, Imported {
  changes: ImportedChange[];
}

export interface ChannelsReport extends ImportReport {
  channels: ImportedChannel[];
}

interface Fact {
  fact: string;
  /** Empty for a fact that every list takes. */
  branch: string;
}

export interface SharedFacts {
  version: number;
  personnel: (Fact & { post: "chief" | "director"; name: string; contact: string })[];
  paragraphs: (Fact & { title: string; text: string })[];
  communications: (Fact & {
    channel: string;
    name: string;
    function: string;
    primary: string;
    secondary: string;
    emergency: boolean;
  })[];
}

export type FactTable = Exclude<keyof SharedFacts, "version">;

/** What it takes to bring one row of a list in step with its source. */
export interface Update {
  key: string;
  source: "roster" | "radioPlan" | "sharedFacts";
  action: "add" | "change" | "remove";
  table: Table;
  row: string;
  label: string;
  changes: { column: string; previous: string; value: string }[];
}

export interface OutOfStepList extends Location {
  list: string;
  version: number;
  status: Status;
  updates: Update[];
}

export type FactCommand =
  | { type: "AddChannel"; channel: string; cells: Cells }
  | { type: "ChangeChannel"; channel: string; column: string; previous: string; value: string }
  | { type: "RemoveChannel"; channel: string }
  | { type: "AddSharedFact"; period: string; fact: string; table: FactTable; cells: Cells }
  | { type: "ChangeSharedFact"; period: string; fact: string; column: string; previous: string; value: string }
  | { type: "RemoveSharedFact"; period: string; fact: string }
  | { type: "UpdateFromSources"; period: string; lists: { list: string; version: number; updates: string[] }[] };
