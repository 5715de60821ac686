export const roles = [
  "IC",
  "DEPUTY_IC",
  "PSC",
  "OSC",
  "ISC",
  "RESL",
  "PLANNER",
  "SOFR",
  "COML",
  "DOCL",
  "AUDITOR",
  "SUPERVISOR",
] as const;
export type Role = (typeof roles)[number];

/** Whether the role edits an open incident. Where it is closed, `may` no longer tells. */
export const isEditing = (role: Role) => role !== "AUDITOR" && role !== "DOCL" && role !== "SUPERVISOR";

export type Permission = "know" | "readApproved" | "read" | "edit" | "assignRoles" | "close";

export interface Schedule {
  name: string;
  from: string;
  to: string;
  deadline: string | null;
}

export interface Period extends Schedule {
  period: string;
}

export interface Member {
  account: string;
  username: string;
  name: string;
  roles: Role[];
}

/** A submitted list that lacks the reader's signature. */
export interface Waiting {
  period: string;
  list: string;
  kind: "approved" | "initialled";
}

export interface Incident {
  incident: string;
  name: string;
  number: string;
  timeZone: string;
  form: string;
  /** Only an open one takes changes. */
  status: "open" | "closed" | "imported";
  /** The reader's own. */
  roles: Role[];
  may: Permission[];
  approvers: Role[];
  initiallers: Role[];
  /** Approvers whose signature is needed, and that no member can give. A copy kept from an older server lacks it. */
  vacant?: Role[];
  members: Member[];
  /** By start. */
  periods: Period[];
  rosterPosition: number;
  channelsPosition: number;
  waiting: Waiting[];
}
