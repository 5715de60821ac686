import type { Refusal } from "../api/problem";
import {
  changesContent,
  evolve,
  recordOf,
  textAt,
  textPath,
  textPlace,
  TEXTS,
  withText,
  writtenTexts,
  type Content,
  type TextPath,
} from "../content/content";
import { arriving, commandFields, leaving, type Deed, type Edit } from "./edits";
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
  /** Only for the texts in which something has happened. */
  readonly typing: Readonly<Partial<Record<TextPath, Typing.Typing>>>;
  /** The latest version at which this person saw the list unsigned, or chose to edit it though signed. */
  readonly openAt: number;
  /** The versions made by the latest edits of this person and of anyone else. A signature depends on both. */
  readonly edited: { readonly byMe: number; readonly byOthers: number; readonly myCommand: string | null };
  /** The latest changes to the texts, through which a colleague's caret is brought up to date. */
  readonly trail: readonly { readonly version: number; readonly field: TextPath; readonly changes: Change }[];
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
    typing: {},
    openAt: 0,
    edited,
    astray: false,
  };
}

export function typingIn({ typing }: Replica, text: TextPath): Typing.Typing {
  return typing[text] ?? Typing.idle;
}

export function typedTexts({ typing }: Replica): TextPath[] {
  return Object.keys(typing) as TextPath[];
}

export function openAt(replica: Replica, version: number): Replica {
  return version > replica.openAt ? { ...replica, openAt: version } : replica;
}

export function edit(replica: Replica, id: string, made: Edit): Replica {
  return { ...replica, queue: Queue.enqueue(replica.queue, id, made, replica.openAt) };
}

export function type(replica: Replica, text: TextPath, change: Change): Replica {
  return withTyping(replica, text, Typing.type(typingIn(replica, text), change, replica.openAt));
}

export function perform(replica: Replica, id: string, deed: Deed): Replica {
  return deed.type === "Typing" ? type(replica, deed.field, deed.change) : edit(replica, id, deed);
}

/** Puts in flight whatever may go now. */
export function launch(replica: Replica, newId: () => string): Replica {
  if (replica.astray) return replica;
  const typing = recordOf(typedTexts(replica), (text) =>
    awaitsItsRow(replica, text)
      ? typingIn(replica, text)
      : Typing.launch(typingIn(replica, text), newId, replica.version),
  );
  return { ...replica, queue: awaitsTyping(replica) ? replica.queue : Queue.launch(replica.queue), typing };
}

/** Typing in a 204a must not overtake the edit that puts its row on the list… */
function awaitsItsRow({ content, queue }: Replica, text: TextPath): boolean {
  const { row } = textPlace(text);
  if (typeof row !== "string" || content.tables.resources.some(({ id }) => id === row)) return false;
  return queue.some(({ edit: made }) => arriving(made) === row);
}

/** …nor be overtaken by the one that takes the row away, perhaps to another list. */
function awaitsTyping(replica: Replica): boolean {
  const next = Queue.head(replica.queue);
  const row = next && leaving(next.edit);
  return typedTexts(replica).some((text) => {
    const typing = typingIn(replica, text);
    return row !== undefined && textPlace(text).row === row && Typing.isWaiting(typing) && typing.refusal === null;
  });
}

/** The commands to send, and to send again after a drop. Each stays here until its own event or its refusal comes. */
export function inFlight(replica: Replica): readonly Command[] {
  const short = replica.queue
    .filter(({ sent }) => sent)
    .map(({ id, edit: made, unlessSignedAfter }) => ({ ...commandFields(made), commandId: id, unlessSignedAfter }));
  const long = typedTexts(replica).flatMap((text) => {
    const { flight } = typingIn(replica, text);
    return flight === null ? [] : [{ ...flight.command, ...textCommand(text) }];
  });
  return [...short, ...long];
}

function textCommand(text: TextPath): { type: string } {
  const place = textPlace(text);
  return typeof place.row === "string"
    ? { ...place, type: "ChangeAttachmentText" }
    : { type: TEXT_COMMANDS[place.field] };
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
  // A row that comes back from another list brings its 204a as it was left there.
  if (event.type === "RowAdded") return withContent({ ...moved, edited }, content);
  if (event.type !== "TextChanged") return { ...moved, content, edited };

  const { changes } = event.data;
  const field = textPath(event.data);
  const typing = typingIn(replica, field);
  const merged =
    typing.flight?.command.commandId === commandId
      ? Typing.land(typing, textAt(replica.content, field), textAt(content, field))
      : Typing.yieldTo(typing, changes);
  const astray = checksum(textAt(content, field)) !== event.data.checksum;
  const trail = [...replica.trail.slice(1 - TRAIL_LENGTH), { version, field, changes }];
  return withTyping({ ...moved, content, edited, trail, astray }, field, merged);
}

export function refuse(replica: Replica, commandId: string, refusal: Refusal): Replica {
  const text = typedTexts(replica).find((each) => typingIn(replica, each).flight?.command.commandId === commandId);
  return text === undefined
    ? { ...replica, queue: Queue.refuse(replica.queue, commandId, refusal) }
    : withTyping(replica, text, Typing.refuse(typingIn(replica, text), refusal));
}

/** `id` is a refused edit's, or the name of a long text whose typing was refused. */
export function retry(replica: Replica, id: string, newId: string): Replica {
  const text = typedTexts(replica).find((each) => each === id);
  return text === undefined
    ? { ...replica, queue: Queue.retry(replica.queue, id, newId, replica.content, replica.openAt) }
    : withTyping(replica, text, Typing.retry(typingIn(replica, text), replica.openAt));
}

export function drop(replica: Replica, id: string): Replica {
  const text = typedTexts(replica).find((each) => each === id);
  return text === undefined
    ? { ...replica, queue: replica.queue.filter((each) => each.id !== id || each.refusal === null) }
    : withTyping(replica, text, Typing.drop(typingIn(replica, text), textAt(replica.content, text)));
}

/** Takes the server's content at this replica's own position. What was wrong is mended like a colleague's edit. */
export function repair(replica: Replica, content: Content): Replica {
  return { ...withContent(replica, content), astray: false };
}

function withContent(replica: Replica, content: Content): Replica {
  const typing = { ...replica.typing };
  const [before, after] = [writtenTexts(replica.content), writtenTexts(content)];
  for (const text of new Set([...before.keys(), ...after.keys()])) {
    const [was = "", now = ""] = [before.get(text), after.get(text)];
    if (was !== now) typing[text] = Typing.yieldTo(typingIn(replica, text), difference(was, now));
  }
  return { ...replica, content, typing };
}

/**
 * Starts again from a log that is shorter than the one this copy followed. The long texts stay as their author sees
 * them, since the log may have lost words that it once confirmed; all that differs waits for their word.
 */
export function rewind(replica: Replica, snapshot: Snapshot, refusal: Refusal): Replica {
  const texts = [...TEXTS, ...writtenTexts(replica.content).keys(), ...typedTexts(replica)];
  const typing = recordOf(texts, (text) => {
    const buffer = difference(textAt(snapshot.content, text), shownText(replica, text));
    return buffer.length === 0 ? Typing.idle : { ...Typing.idle, buffer, refusal };
  });
  return { ...start(snapshot), typing, queue: replica.queue.map((each) => ({ ...each, sent: false, refusal })) };
}

/** The list as its editor sees it. */
export function shown(replica: Replica): Content {
  return typedTexts(replica)
    .filter((text) => Typing.isWaiting(typingIn(replica, text)))
    .reduce(
      (content, text) => withText(content, text, shownText(replica, text)),
      Queue.overlay(replica.content, replica.queue),
    );
}

export function shownText(replica: Replica, text: TextPath): string {
  return Typing.shownText(textAt(replica.content, text), typingIn(replica, text));
}

function withTyping(replica: Replica, text: TextPath, typing: Typing.Typing): Replica {
  return { ...replica, typing: { ...replica.typing, [text]: typing } };
}
