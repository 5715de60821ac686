import type { FactCommand } from "./facts";
import type { PlaceResources } from "./board";
import type { CommentCommand } from "./comments";
import { request } from "./http";
import { newId } from "./ids";
import type { Role, Schedule } from "./incident";
import type { AttachmentText, Carrier, Location, Means, ShortField, Signature, Table, TextField } from "./list";
import { apiPath } from "./paths";
import type { RosterColumn } from "./roster";
import type { WorksheetCommand } from "./worksheet";

/** In commands and events every cell is text, and empty ones are left out. */
export type Cells = Record<string, string>;

export interface TextChange {
  from: number;
  to: number;
  insert: string;
}

interface Replacement {
  previous: string;
  value: string;
}

/** In which role a signature is given. */
export interface Capacity {
  as?: Role;
  commanderAbsent?: boolean;
}

export interface SignLists extends Capacity {
  type: "SignAssignmentLists";
  period: string;
  kind: Signature["kind"];
  lists: { list: string; version: number }[];
}

export type Copy =
  | { type: "CopyText"; field: TextField; text: string; replace?: boolean }
  | { type: "CopyChannels"; list: string; rows: string[] };

type IncidentCommand =
  | { type: "OpenIncident"; name: string; timeZone: string; form: string; number?: string }
  | ({ type: "ChangeIncident"; field: "name" | "number" | "timeZone" } & Replacement)
  | { type: "AssignRole" | "RevokeRole"; username: string; role: Role }
  | { type: "CloseIncident"; note: string }
  | { type: "ReopenIncident"; reason: string }
  | ({
      type: "OpenOperationalPeriod";
      period: string;
      from: string;
      to: string;
      carryForwardFrom?: string;
      lists?: string[];
      leaveOut?: { list: string; row: string }[];
    } & Partial<Schedule>)
  | { type: "ChangeOperationalPeriod"; period: string; previous: Schedule; schedule: Schedule }
  | ({ type: "ChangeObjectives"; period: string } & Replacement)
  | SignLists
  | FactCommand
  | PlaceResources
  | WorksheetCommand
  | { type: "SetResourceStatus"; resources: string[]; status: string }
  | (Copy & { period: string; toLists: { list: string; version: number }[] })
  | { type: "CheckInResource"; resource: string; cells: Cells }
  | ({ type: "ChangeRosterEntry"; resource: string; column: RosterColumn } & Replacement);

export type ListEdit =
  | ({ type: "ChangeField"; field: ShortField } & Replacement)
  | { type: "ChangeWorkAssignment" | "ChangeSpecialInstructions"; baseVersion: number; changes: TextChange[] }
  | { type: "ChangeAttachmentText"; row: string; field: AttachmentText; baseVersion: number; changes: TextChange[] }
  | {
      type: "AssignResource";
      row: string;
      identifier?: string;
      resource?: string;
      leader?: string;
      persons?: number | string | null;
      contact?: string;
      notes?: string;
      shared?: boolean;
      before?: string | null;
    }
  | { type: "PickResource"; row: string; resource: string; previous: string }
  | { type: "MoveResource"; row: string; toList: string; toRow?: string; toVersion?: number }
  | { type: "ReleaseResource"; row: string }
  | { type: "AddRow"; table: Table; row: string; cells?: Cells; before?: string | null }
  | ({ type: "ChangeCell"; table: Table; row: string; column: string } & Replacement)
  | { type: "ReorderRow"; table: Table; row: string; before?: string | null }
  | { type: "RemoveRow"; table: Table; row: string; cells?: Cells }
  | { type: "RestoreRow"; table: Table; row: string };

export type ListDecision =
  | ({ type: "SubmitAssignmentList" | "InitialAssignmentList" | "ApproveAssignmentList"; version: number } & Capacity)
  | ({ type: "RecordApproval"; version: number; givenBy: string; means: Means; givenAt?: string } & Capacity)
  | { type: "ReturnAssignmentList"; reason: string }
  | { type: "DiscardCorrection"; version: number }
  | { type: "WithdrawAssignmentList"; reason?: string }
  | { type: "RestoreAssignmentList" };

type ReceiptCommand =
  | { type: "AcknowledgeRevision"; revision: number }
  | { type: "RecordReceipt"; revision: number; means: Carrier; to: string; passedAt?: string }
  | { type: "RetractReceipt"; receipt: number };

type ListCommand = { period: string; list: string } & (
  | ({ type: "CreateAssignmentList" } & Partial<Location>)
  | (ListEdit & { unlessSignedAfter?: number })
  | ListDecision
  | CommentCommand
  | ReceiptCommand
);

export type Command = IncidentCommand | ListCommand;

export interface Ack {
  position: number;
  version: number | null;
}

/** Pass the same `commandId` to repeat a command whose answer is in doubt. */
export function sendCommand(incident: string, command: Command, commandId = newId()): Promise<Ack> {
  return request("POST", `${apiPath(incident)}/commands`, { commandId, ...command });
}
