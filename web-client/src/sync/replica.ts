import type { TextField } from "../api/list";
import type { Refusal } from "../api/problem";
import { changesContent, evolve, recordOf, TEXTS, type Content } from "./content";
import { commandFields, type Edit } from "./edits";
import * as Queue from "./queue";
import { difference, type Change } from "./text/change";
import { checksum } from "./text/checksum";
import * as Typing from "./typing";

/** A list at one point of the log. */
export interface Snapshot {
  readonly position: number;
  readonly version: number;
  readonly content: Content;
}

/** One person's copy of a list: what the log confirms, and their edits that wait. Plain data, so it can be stored. */
export interface Replica extends Snapshot {
  readonly queue: Queue.Queue;
  readonly typing: Readonly<Record<TextField, Typing.Typing>>;
  /** The latest version at which this person saw the list unsigned, or chose to edit it though signed. */
  readonly openAt: number;
  /** The versions made by the latest edits of this person and of anyone else. A signature depends on both. */
  readonly edited: { readonly byMe: number; readonly byOthers: number; readonly myCommand: string | null };
  /** The latest changes to the texts, through which a colleague's caret is brought up to date. */
  readonly trail: readonly { readonly version: number; readonly field: TextField; readonly changes: Change }[];
  /** A checksum failed. Nothing moves until `repair`. */
  readonly astray: boolean;
}

export interface ListEvent {
  readonly position: number;
  readonly version: number | null;
  readonly commandId: string;
  readonly type: string;
  readonly data: unknown;
}

export interface Command {
  readonly commandId: string;
  readonly type: string;
  readonly unlessSignedAfter: number;
}

const TRAIL_LENGTH = 100;
const TEXT_COMMANDS = { workAssignment: "ChangeWorkAssignment", specialInstructions: "ChangeSpecialInstructions" };

export function start(snapshot: Snapshot): Replica {
  const edited = { byMe: 0, byOthers: 0, myCommand: null };
  return {
    ...snapshot,
    queue: [],
    trail: [],
    typing: recordOf(TEXTS, () => Typing.idle),
    openAt: 0,
    edited,
    astray: false,
  };
}

export function openAt(replica: Replica, version: number): Replica {
  return version > replica.openAt ? { ...replica, openAt: version } : replica;
}

export function edit(replica: Replica, id: string, made: Edit): Replica {
  return { ...replica, queue: Queue.enqueue(replica.queue, id, made, replica.openAt) };
}

export function type(replica: Replica, text: TextField, change: Change): Replica {
  return withTyping(replica, text, Typing.type(replica.typing[text], change, replica.openAt));
}

/** Puts in flight whatever may go now. */
export function launch(replica: Replica, newId: () => string): Replica {
  if (replica.astray) return replica;
  const typing = recordOf(TEXTS, (text) => Typing.launch(replica.typing[text], newId, replica.version));
  return { ...replica, queue: Queue.launch(replica.queue), typing };
}

/** The commands to send, and to send again after a drop. Each stays here until its own event or its refusal comes. */
export function inFlight({ queue, typing }: Replica): readonly Command[] {
  const short = queue
    .filter(({ sent }) => sent)
    .map(({ id, edit: made, unlessSignedAfter }) => ({ ...commandFields(made), commandId: id, unlessSignedAfter }));
  const long = TEXTS.flatMap((text) => {
    const { flight } = typing[text];
    return flight === null ? [] : [{ ...flight.command, type: TEXT_COMMANDS[text] }];
  });
  return [...short, ...long];
}

export function receive(replica: Replica, event: ListEvent): Replica {
  const { position, version, commandId } = event;
  // An event out of turn is a repeat, or comes from a subscription that has since been replaced.
  if (replica.astray || version !== replica.version + 1) return replica;
  const mine = commandId === replica.edited.myCommand || inFlight(replica).some((own) => own.commandId === commandId);
  const moved = { ...replica, position, version, queue: Queue.without(replica.queue, commandId) };
  if (!changesContent(event)) return mine ? { ...moved, edited: { ...moved.edited, myCommand: commandId } } : moved;

  const content = evolve(replica.content, event);
  const edited = { ...replica.edited, ...(mine ? { byMe: version, myCommand: commandId } : { byOthers: version }) };
  if (event.type !== "TextChanged") return { ...moved, content, edited };

  const { field, changes } = event.data;
  const typing = replica.typing[field];
  const merged =
    typing.flight?.command.commandId === commandId
      ? Typing.land(typing, replica.content.texts[field], content.texts[field])
      : Typing.yieldTo(typing, changes);
  const astray = checksum(content.texts[field]) !== event.data.checksum;
  const trail = [...replica.trail.slice(1 - TRAIL_LENGTH), { version, field, changes }];
  return withTyping({ ...moved, content, edited, trail, astray }, field, merged);
}

export function refuse(replica: Replica, commandId: string, refusal: Refusal): Replica {
  const text = TEXTS.find((each) => replica.typing[each].flight?.command.commandId === commandId);
  return text === undefined
    ? { ...replica, queue: Queue.refuse(replica.queue, commandId, refusal) }
    : withTyping(replica, text, Typing.refuse(replica.typing[text], refusal));
}

/** `id` is a refused edit's, or the name of a long text whose typing was refused. */
export function retry(replica: Replica, id: string, newId: string): Replica {
  const text = TEXTS.find((each) => each === id);
  return text === undefined
    ? { ...replica, queue: Queue.retry(replica.queue, id, newId, replica.content, replica.openAt) }
    : withTyping(replica, text, Typing.retry(replica.typing[text], replica.openAt));
}

export function drop(replica: Replica, id: string): Replica {
  const text = TEXTS.find((each) => each === id);
  return text === undefined
    ? { ...replica, queue: replica.queue.filter((each) => each.id !== id || each.refusal === null) }
    : withTyping(replica, text, Typing.drop(replica.typing[text], replica.content.texts[text]));
}

/** Takes the server's content at this replica's own position. What was wrong is mended like a colleague's edit. */
export function repair(replica: Replica, content: Content): Replica {
  const typing = recordOf(TEXTS, (text) =>
    Typing.yieldTo(replica.typing[text], difference(replica.content.texts[text], content.texts[text])),
  );
  return { ...replica, content, typing, astray: false };
}

/**
 * Starts again from a log that is shorter than the one this copy followed. The long texts stay as their author sees
 * them, since the log may have lost words that it once confirmed; all that differs waits for their word.
 */
export function rewind(replica: Replica, snapshot: Snapshot, refusal: Refusal): Replica {
  const typing = recordOf(TEXTS, (text) => {
    const seen = Typing.shownText(replica.content.texts[text], replica.typing[text]);
    const buffer = difference(snapshot.content.texts[text], seen);
    return buffer.length === 0 ? Typing.idle : { ...Typing.idle, buffer, refusal };
  });
  return { ...start(snapshot), typing, queue: replica.queue.map((each) => ({ ...each, sent: false, refusal })) };
}

/** The list as its editor sees it. */
export function shown({ content, queue, typing }: Replica): Content {
  const texts = recordOf(TEXTS, (text) => Typing.shownText(content.texts[text], typing[text]));
  return { ...Queue.overlay(content, queue), texts };
}

function withTyping(replica: Replica, text: TextField, typing: Typing.Typing): Replica {
  return { ...replica, typing: { ...replica.typing, [text]: typing } };
}
