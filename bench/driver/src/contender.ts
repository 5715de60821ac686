import type { Connection } from "./Connection.js";

/** A system under load. The driver speaks each one's wire protocol itself, so no client library is measured. */
export interface Contender {
  readonly name: string;
  /** A new period of so many lists, each of 25 rows. */
  open(lists: number): Promise<Period>;
  stop(): Promise<void>;
}

/** Its lists are numbered from 0, and so are the edits of each. */
export interface Period {
  /** One who follows a list, as an open editor does, and has one edit at a time in flight. */
  editor(list: number): Promise<Editor>;
  /** One who follows a list or, with none, the whole period. */
  viewer(list: number | undefined, heard: (list: number, edit: number) => void): Promise<Connection>;
}

export interface Editor {
  /** Types one character, and resolves when that is acknowledged as durable. */
  type(): Promise<void>;
  close(): void;
}

export const ROWS = Array.from({ length: 25 }, (_, row) => ({
  row: `r${row}`,
  identifier: `Engine ${row}`,
  leader: "Rosa Vega",
  persons: 4,
  contact: "907 555 0100",
  notes: "Report to Drop Point 4 at 0600",
}));
