import type { TextField } from "../api/list";
import type { Refusal } from "../api/problem";
import { TEXTS } from "./content";
import type { Edit } from "./edits";
import type { Replica } from "./replica";
import type { Change } from "./text/change";
import { isWaiting } from "./typing";

/** An edit that the server turned down, kept until its author sends it again or drops it. */
export interface Setback {
  readonly id: string;
  readonly refusal: Refusal;
  readonly edit: Edit | { readonly type: "Typing"; readonly field: TextField; readonly change: Change };
}

export function setbacks({ queue, typing }: Replica): readonly Setback[] {
  const short = queue.flatMap(({ id, edit, refusal }) => (refusal === null ? [] : [{ id, edit, refusal }]));
  const long = TEXTS.flatMap((field): Setback[] => {
    const { refusal, buffer } = typing[field];
    return refusal === null ? [] : [{ id: field, refusal, edit: { type: "Typing", field, change: buffer } }];
  });
  return [...short, ...long];
}

/** How many edits the log does not hold, setbacks included. All the typing in one long text counts as one. */
export function unsavedCount({ queue, typing }: Replica): number {
  return queue.length + TEXTS.filter((text) => isWaiting(typing[text])).length;
}
