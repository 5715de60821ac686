import type { Refusal } from "../api/problem";
import type { Deed } from "./edits";
import { typedTexts, typingIn, type Replica } from "./replica";
import { isWaiting } from "./typing";

/** An edit that the server turned down, kept until its author sends it again or drops it. */
export interface Setback {
  readonly id: string;
  readonly refusal: Refusal;
  readonly edit: Deed;
}

export function setbacks(replica: Replica): readonly Setback[] {
  const short = replica.queue.flatMap(({ id, edit, refusal }) => (refusal === null ? [] : [{ id, edit, refusal }]));
  const long = typedTexts(replica).flatMap((field): Setback[] => {
    const { refusal, buffer } = typingIn(replica, field);
    return refusal === null ? [] : [{ id: field, refusal, edit: { type: "Typing", field, change: buffer } }];
  });
  return [...short, ...long];
}

/** How many edits the log does not hold, setbacks included. All the typing in one long text counts as one. */
export function unsavedCount(replica: Replica): number {
  return replica.queue.length + typedTexts(replica).filter((text) => isWaiting(typingIn(replica, text))).length;
}
