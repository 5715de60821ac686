import { pathOf, type ContentEvent, type TextPath } from "../../content/content";
import { compose, type Change } from "../text/change";
import { transform } from "../text/transform";
import { isOvertakenBy, pathOfReversal, type Reversal } from "./reversal";

/** Stands for one thing that a person did, such as a visit to a cell or a paste, however many edits it took. */
export type Gesture = symbol;

/** What one press of Undo or Redo takes back. Its reversals are made last first. */
export interface Step {
  readonly gesture?: Gesture;
  readonly reversals: readonly Reversal[];
}

/** The latest is last. */
export type Steps = readonly Step[];

const DEPTH = 200;

export function record(steps: Steps, gesture: Gesture, reversals: readonly Reversal[]): Steps {
  const last = steps.at(-1);
  const open = last?.gesture === gesture ? last : undefined;
  const joined = reversals.reduce(join, open?.reversals ?? []).filter(changesSomething);
  const earlier = open ? steps.slice(0, -1) : steps.slice(1 - DEPTH);
  return joined.length === 0 ? earlier : [...earlier, { gesture, reversals: joined }];
}

/** Folds typing that was saved in parts, so that no undo stops at half a word. */
function join(reversals: readonly Reversal[], next: Reversal): readonly Reversal[] {
  const last = reversals.at(-1);
  if (last === undefined || last.overtaken) return [...reversals, next];
  const samePlace = pathOfReversal(last) === pathOfReversal(next);
  if (samePlace && last.kind === "value" && next.kind === "value") return reversals.with(-1, { ...next, to: last.to });
  if (samePlace && last.kind === "text" && next.kind === "text") {
    return reversals.with(-1, { ...next, change: compose(next.change, last.change) });
  }
  const goesWithItsRow =
    last.kind === "remove" &&
    Object.keys(last.cells).some((column) => pathOf({ ...last, column }) === pathOfReversal(next));
  return goesWithItsRow ? reversals : [...reversals, next];
}

function changesSomething(reversal: Reversal): boolean {
  if (reversal.kind === "value") return reversal.from !== reversal.to;
  return reversal.kind !== "text" || reversal.change.length > 0;
}

/** Carries the reversals of a text past someone else's change to it, so that they touch only one's own words. */
export function shift(steps: Steps, field: TextPath, change: Change): Steps {
  let theirs = change;
  return mapLatestFirst(steps, (reversal) => {
    if (reversal.kind !== "text" || reversal.field !== field) return reversal;
    const { earlierAfter, laterAfter } = transform(theirs, reversal.change);
    theirs = earlierAfter;
    return { ...reversal, change: laterAfter };
  });
}

/** Marks what someone else's event has made unsafe to take back. */
export function overtake(steps: Steps, event: ContentEvent): Steps {
  return mapLatestFirst(steps, (reversal) =>
    isOvertakenBy(reversal, event) ? { ...reversal, overtaken: true } : reversal,
  );
}

function mapLatestFirst(steps: Steps, map: (reversal: Reversal) => Reversal): Steps {
  return steps
    .toReversed()
    .map((step) => ({ ...step, reversals: step.reversals.toReversed().map(map).reverse() }))
    .reverse();
}
