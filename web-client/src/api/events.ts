import type { Actor, Person } from "./accounts";
import type { Cells, TextChange } from "./commands";
import type { Block } from "./comments";
import type { Role, Schedule } from "./incident";
import type { AttachmentText, Check, Heading, Means, Receipt, ShortField, Table, TextField } from "./list";
import type { WorksheetEvents } from "./worksheet";

interface StoredRow {
  id: string;
  cells: Cells;
}

interface Signed {
  role: Role;
  version: number;
  advice: Check[];
}

/** One of the list's long texts or, with a row, of that row's 204a. */
export type TextPlace = { field: TextField; row?: null } | { field: AttachmentText; row: string };

/** Each event's `data`, by its type. */
export interface EventData extends WorksheetEvents {
  IncidentOpened: { name: string; number: string; timeZone: string; form: string };
  IncidentChanged: { field: string; previous: string; value: string };
  RoleAssigned: { person: Person; role: Role };
  RoleRevoked: { person: Person; role: Role };
  IncidentClosed: { note: string };
  IncidentReopened: { reason: string };
  IncidentImported: { key: string; exported: string };
  OperationalPeriodOpened: { schedule: Schedule; carriedFrom: string | null };
  OperationalPeriodChanged: { previous: Schedule; schedule: Schedule };
  ObjectivesChanged: { previous: string; value: string };
  SharedFactAdded: { fact: { table: Table; row: StoredRow } };
  SharedFactChanged: { fact: string; label: string; column: string; previous: string; value: string };
  SharedFactRemoved: { fact: { table: Table; row: StoredRow } };
  ChannelAdded: { channel: StoredRow };
  ChannelChanged: { channel: string; name: string; column: string; previous: string; value: string };
  ChannelRemoved: { channel: StoredRow };
  ChannelsImported: { file: string; channels: StoredRow[] };
  ResourceCheckedIn: { entry: StoredRow };
  RosterEntryChanged: { resource: string; column: string; previous: string; value: string };
  ListImported: { file: string };
  RosterImported: { file: string; entries: StoredRow[] };
  AssignmentListCreated: { content: { fields: Cells; texts: Cells; tables: unknown }; carriedFrom: string | null };
  FieldChanged: { field: ShortField; previous: string; value: string };
  TextChanged: TextPlace & { changes: TextChange[]; checksum: string };
  RowAdded: { table: Table; row: string; cells: Cells; before: string | null; movedFrom: string | null };
  CellChanged: { table: Table; row: string; column: string; previous: string; value: string };
  RowReordered: { table: Table; row: string; before: string | null };
  RowRemoved: { table: Table; row: string; movedTo: string | null };
  RowRestored: { table: Table; row: string; before: string | null };
  CommentAdded: { comment: string; block: Block; text: string };
  CommentAnswered: { comment: string; text: string };
  CommentResolved: { comment: string };
  CommentReopened: { comment: string };
  AssignmentListSubmitted: Signed & { heading: Heading };
  AssignmentListInitialled: Signed;
  AssignmentListApproved: Signed & { commanderAbsent: boolean };
  ApprovalRecorded: Signed & { commanderAbsent: boolean; givenBy: string; means: Means; givenAt: string };
  RevisionAcknowledged: Pick<Receipt, "revision" | "means">;
  RevisionPassedOn: Pick<Receipt, "revision" | "means"> & { to: string; passedAt: string };
  ReceiptRetracted: Pick<Receipt, "revision" | "means" | "name"> & { receipt: number };
  RevisionIssued: { revision: number };
  AssignmentListReturned: { reason: string };
  AssignmentListWithdrawn: { reason: string };
  AssignmentListRestored: Record<string, never>;
  ApprovalsVoided: Record<string, never>;
  CorrectionDiscarded: { revision: number };
  ListTied: { tie: { list: string; row: string; rowThere: string; outgoing: boolean } };
  ListUntied: { list: string };
}

type EventBody = { [Type in keyof EventData]: { type: Type; data: EventData[Type] } }[keyof EventData];

export type LogEvent = EventBody & {
  incident: string;
  position: number;
  typeRevision: number;
  period: string | null;
  list: string | null;
  version: number | null;
  commandId: string;
  commandDigest: string;
  actor: Actor;
  time: string;
  previous: string;
  hash: string;
};

/** One event, or one person's burst of typing in one text. */
export type HistoryEntry = (Exclude<EventBody, { type: "TextChanged" }> | { type: "TextChanged"; data: TextPlace }) & {
  position: number;
  firstPosition: number;
  time: string;
  actor: Actor;
  count: number;
  label: string;
  diff: { kind: "same" | "removed" | "added"; text: string }[] | null;
};

export interface HistoryPage {
  entries: HistoryEntry[];
  more: boolean;
}
