import type { Refusal } from "../api/problem";
import type { Deed } from "./edits";
import { typedTexts, typingIn, type Replica } from "./replica";
import { compose } from "./text/change";
import { isWaiting, unconfirmed } from "./typing";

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

/** The edits that wait for the server rather than for their author. */
export function waiting(replica: Replica): readonly Pick<Setback, "id" | "edit">[] {
  const long = typedTexts(replica).flatMap((field) => {
    const typing = typingIn(replica, field);
    const edit = { type: "Typing", field, change: compose(...unconfirmed(typing)) } as const;
    return isWaiting(typing) && typing.refusal === null ? [{ id: field, edit }] : [];
  });
  return [...replica.queue.filter(({ refusal }) => refusal === null), ...long];
}

/** How many edits the log does not hold, setbacks included. All the typing in one long text counts as one. */
export function unsavedCount(replica: Replica): number {
  return replica.queue.length + typedTexts(replica).filter((text) => isWaiting(typingIn(replica, text))).length;
}
