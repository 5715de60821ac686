import type { Refusal } from "../api/problem";
import { apply, compose, difference, invert, type Change } from "./text/change";
import { transform } from "./text/transform";

interface Flight {
  /** What was sent, and is sent again unchanged. */
  readonly command: { commandId: string; baseVersion: number; changes: Change; unlessSignedAfter: number };
  /** The same change, as it applies to the confirmed text of now. */
  readonly rebased: Change;
}

/** One person's unconfirmed typing in a long text. They see the confirmed text, then the flight, then the buffer. */
export interface Typing {
  readonly flight: Flight | null;
  readonly buffer: Change;
  /** As it was when the buffer's first character was typed. */
  readonly unlessSignedAfter: number;
  /** While set, the buffer waits for its author. */
  readonly refusal: Refusal | null;
  /** The latest change to the shown text that was not typed here. The text's editor must make it too. */
  readonly shift: Change;
}

const NEED_A_WORD = ["signed-since", "taken-over"];

export const idle: Typing = { flight: null, buffer: [], unlessSignedAfter: 0, refusal: null, shift: [] };

export function isWaiting(typing: Typing): boolean {
  return typing.flight !== null || typing.buffer.length > 0;
}

/** The steps from the confirmed text to the shown one. */
export function unconfirmed(typing: Typing): readonly [Change, Change] {
  return [typing.flight?.rebased ?? [], typing.buffer];
}

export function shownText(confirmed: string, typing: Typing): string {
  return unconfirmed(typing).reduce(apply, confirmed);
}

/** Typing on is a new attempt after a refusal, except one that needs its author's word. */
export function type(typing: Typing, change: Change, unlessSignedAfter: number): Typing {
  const buffer = compose(typing.buffer, change);
  return {
    ...typing,
    buffer,
    unlessSignedAfter: typing.buffer.length > 0 ? typing.unlessSignedAfter : unlessSignedAfter,
    refusal: NEED_A_WORD.includes(typing.refusal?.code ?? "") && buffer.length > 0 ? typing.refusal : null,
  };
}

export function launch(typing: Typing, newId: () => string, baseVersion: number): Typing {
  const { flight, buffer, refusal, unlessSignedAfter } = typing;
  if (flight !== null || refusal !== null || buffer.length === 0) return typing;
  const command = { commandId: newId(), baseVersion, changes: buffer, unlessSignedAfter };
  return { ...typing, flight: { command, rebased: buffer }, buffer: [] };
}

/** A change that reached the log before anything that waits here. */
export function yieldTo(typing: Typing, earlier: Change): Typing {
  const pastFlight = transform(earlier, typing.flight?.rebased ?? []);
  const pastBuffer = transform(pastFlight.earlierAfter, typing.buffer);
  return {
    ...typing,
    flight: typing.flight && { ...typing.flight, rebased: pastFlight.laterAfter },
    buffer: pastBuffer.laterAfter,
    refusal: pastBuffer.laterAfter.length > 0 ? typing.refusal : null,
    shift: pastBuffer.earlierAfter,
  };
}

/** The flight is in the log. Should the server have merged it otherwise than was foreseen here, the server is right. */
export function land(typing: Typing, before: string, after: string): Typing {
  const foreseen = apply(before, typing.flight?.rebased ?? []);
  const landed = { ...typing, flight: null };
  return foreseen === after ? landed : yieldTo(landed, difference(foreseen, after));
}

/** Takes the flight back into the buffer, where it stays in sight and goes on merging with colleagues' typing. */
export function refuse(typing: Typing, refusal: Refusal): Typing {
  if (typing.flight === null) return typing;
  const buffer = compose(typing.flight.rebased, typing.buffer);
  const { unlessSignedAfter } = typing.flight.command;
  return { ...typing, flight: null, buffer, unlessSignedAfter, refusal: buffer.length > 0 ? refusal : null };
}

export function retry(typing: Typing, unlessSignedAfter: number): Typing {
  return typing.refusal === null ? typing : { ...typing, refusal: null, unlessSignedAfter };
}

export function drop(typing: Typing, confirmed: string): Typing {
  return typing.refusal === null ? typing : { ...idle, shift: invert(confirmed, typing.buffer) };
}
