import type { Actor } from "./accounts";
import type { Period, Role } from "./incident";

export type Status = "draft" | "submitted" | "approved" | "withdrawn";
export type LocationField = "branch" | "division" | "group" | "stagingArea";
export type ShortField = LocationField | "preparerName" | "preparerTitle" | "iapPage";
export type TextField = "workAssignment" | "specialInstructions";
export type AttachmentText = "siteInstructions" | "siteEnvironment" | "siteSafety";
export type Means = "paper" | "radio";
export type Table = keyof Tables;

/** Block 3. */
export type Location = Record<LocationField, string>;

export interface Heading {
  incidentName: string;
  incidentNumber: string;
  timeZone: string;
  from: string;
  to: string;
}

export interface Signature {
  kind: "prepared" | "initialled" | "approved";
  role: Role;
  by: Actor;
  time: string;
  version: number;
  commanderAbsent: boolean;
  /** For an approval given away from any screen: who put it in the log. */
  recorded: { means: Means; by: Actor; time: string } | null;
}

export interface Check {
  code: string;
  blocking: boolean;
  /** A field's name, or `table/row/column`. */
  field: string;
  args: Record<string, string>;
}

/** How staff pass a revision on. */
export type Carrier = "radio" | "phone" | "fax" | "hand";

/** That the field has got a revision. A link's has no name. */
export interface Receipt {
  position: number;
  revision: number;
  means: "account" | "link" | Carrier;
  name: string;
  time: string;
  recordedBy: Actor | null;
}

export interface Standing {
  version: number;
  status: Status;
  /** The last approved one. A draft or submitted list that has one is a correction. */
  revision: number;
  heading: Heading;
  signatures: Signature[];
  awaiting: Role[];
  tiedTo: string[];
  returned: { by: Actor; time: string; reason: string } | null;
  revisions: { revision: number; position: number; time: string }[];
  receipts: Receipt[];
  checks: Check[];
  /** `events` moves whenever a comment changes. */
  comments: { open: number; events: number };
}

export interface ListSummary extends Standing, Location {
  list: string;
  supervisor: string;
  resourceCount: number;
  persons: number;
  uncounted: number;
  excerpt: string;
  changed: { time: string; by: Actor };
}

export interface Overview extends Period {
  incident: string;
  objectives: string;
  /** Moves whenever the shared facts change. */
  factsVersion: number;
  lists: ListSummary[];
}

export interface PersonnelRow {
  row: string;
  post: "chief" | "director" | "supervisor";
  name: string;
  /** The shared fact that it was filled from. */
  source: string;
  contact: string;
}

/** The cells of a row's ICS 204a. */
export interface Attachment extends Record<AttachmentText, string> {
  attachment: boolean;
  siteLocation: string;
  siteSafetyPlan: string;
  withMap: boolean;
  withShorelineReport: boolean;
  withWeather: boolean;
  withTides: boolean;
  withOther: string;
  attachmentPreparer: string;
}

export interface ResourceRow extends Attachment {
  row: string;
  identifier: string;
  leader: string;
  persons: number | null;
  contact: string;
  notes: string;
  shared: boolean;
  resource: string;
  requestNumber: string;
  reportingPlace: string;
  reportingTime: string;
  dropOff: string;
  pickUp: string;
  equipment: string;
  transport: string;
  briefed: boolean;
  lastWorkDay: string | null;
}

interface CommunicationRow {
  row: string;
  name: string;
  function: string;
  primary: string;
  secondary: string;
  emergency: boolean;
  /** The radio plan's channel that it was filled from. */
  channel: string;
  source: string;
}

/** A shared paragraph, which prints in block 7. */
interface ParagraphRow {
  row: string;
  title: string;
  text: string;
  source: string;
}

interface SupplyRow {
  row: string;
  /** The row of block 5 on whose 204a it stands. */
  owner: string;
  description: string;
  quantity: string;
  comment: string;
}

interface Tables {
  personnel: PersonnelRow[];
  resources: ResourceRow[];
  communications: CommunicationRow[];
  supplies: SupplyRow[];
  paragraphs: ParagraphRow[];
}

export interface AssignmentList extends Standing, Tables, Record<ShortField | TextField, string> {
  incident: string;
  period: string;
  list: string;
  form: string;
  /** The position in the log that this answer reflects. */
  position: number;
  removed: Tables;
}

export interface Assignment {
  list: string;
  row: string;
  resource: string;
}

export interface PrintCheck {
  pages: number;
  unprintable: string[];
}
