import type { Location } from "./list";

/** Something that a check found, in the shape of a refusal. */
export interface Finding {
  code: string;
  detail: string;
  args: Record<string, string>;
}

interface Closure {
  position: number;
  time: string;
  by: { id: string; name: string };
  note: string;
  /** The fingerprint of an imported archive's key. */
  key: string;
}

export interface IncidentRecord {
  position: number;
  hash: string;
  key: string;
  publicKey: string;
  closure: Closure | null;
}

interface Checkpoint {
  position: number;
  hash: string;
  time: string;
  occasion: "approval" | "interval" | "export" | "closing" | "import";
  signature: string;
  fingerprint: string;
  trusted: boolean;
}

export interface CheckpointPage {
  checkpoints: Checkpoint[];
  more: boolean;
}

export interface RecordCheck {
  whole: boolean;
  position: number;
  checkpoints: number;
  signedUpTo: number;
  unsignedApprovals: number;
  findings: Finding[];
}

interface Issue {
  revision: number;
  position: number;
  time: string;
}

export interface SheetCheck {
  verdict: "inForce" | "superseded" | "withdrawn" | "otherEvent" | "foreign";
  end: number;
  sheet: { period: string; list: string; place: Location; printed: Issue; latest: Issue; correcting: boolean } | null;
}

export interface Task {
  state: "unknown" | "running" | "done" | "stopped";
  stage: "receiving" | "checking" | "replaying" | "storing" | "events" | "history" | "revisions" | null;
  done: number;
  total: number;
  problem: Finding | null;
}
