import type { LogEvent } from "../api/events";
import type { Incident } from "../api/incident";
import type { Overview } from "../api/list";
import type { Refusal } from "../api/problem";

/** What a subscription or a watch covers: an incident, one of its periods, or one list. */
export interface Scope {
  readonly incident: string;
  readonly period?: string | null | undefined;
  readonly list?: string | null | undefined;
}

export const scopeKey = ({ incident, period, list }: Scope): string => [incident, period, list].join("/");

/** Where somebody is. `anchor` and `head` are a selection in a long text as it was at the list's `version`. */
export interface Whereabouts {
  readonly list: string | null;
  readonly field: string | null;
  readonly anchor: number | null;
  readonly head: number | null;
  readonly version: number | null;
}

export interface Peer extends Whereabouts {
  readonly editor: string;
  readonly account: string;
  readonly name: string;
}

export type Outgoing =
  | { type: "open"; token: string }
  | ({ type: "subscribe"; after: number } & Scope)
  | ({ type: "unsubscribe" | "watch" | "unwatch" } & Scope)
  | { type: "command"; incident: string; command: { commandId: string; type: string } }
  | ({ type: "presence"; incident: string; period: string; editor: string } & Whereabouts);

export type Incoming =
  | ({ type: "events"; events: readonly LogEvent[] } & Scope)
  | ({ type: "view"; view: Incident | Overview } & Scope)
  | ({ type: "presence"; peers: readonly Peer[] } & Scope)
  | { type: "ack"; commandId: string; position: number; version: number | null }
  | ({ type: "refused"; commandId: string } & Refusal)
  | ({ type: "refused"; commandId: null; request: string | null } & Refusal & Scope)
  | { type: "heartbeat"; time: string };
