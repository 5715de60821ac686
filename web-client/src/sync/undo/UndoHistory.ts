import type { Content, ContentEvent, TextPath } from "../../content/content";
import type { Deed } from "../edits";
import type { Change } from "../text/change";
import { overtake, record, shift, type Gesture, type Steps } from "./steps";
import { reversalsOfDeed, takeBack, type Outcome } from "./takeBack";

export type Direction = "undo" | "redo";

/** What one person has done to one list, and can take back. It only proposes edits: the log is never rewound. */
export class UndoHistory {
  #steps: Record<Direction, Steps> = { undo: [], redo: [] };
  #atOnce: Gesture | null = null;

  has(direction: Direction): boolean {
    return this.#steps[direction].length > 0;
  }

  /** `deed` is about to be done to `shown`. With no gesture, all that one click or key does is one step. */
  record(shown: Content, deed: Deed, gesture = this.#thisEvent()): void {
    this.#steps = { undo: record(this.#steps.undo, gesture, reversalsOfDeed(shown, deed)), redo: [] };
  }

  /** Takes the latest step off, even if none of it can be made, so that the steps before it stay within reach. */
  take(direction: Direction, shown: Content): Outcome | null {
    const step = this.#steps[direction].at(-1);
    if (step === undefined) return null;
    const outcome = takeBack(shown, step);
    const other = direction === "undo" ? "redo" : "undo";
    this.#steps[direction] = this.#steps[direction].slice(0, -1);
    if (outcome.opposite.length > 0) this.#steps[other] = [...this.#steps[other], { reversals: outcome.opposite }];
    return outcome;
  }

  /** A shown text has changed, and not by this person's hand. */
  shift(field: TextPath, change: Change): void {
    this.#amend((steps) => shift(steps, field, change));
  }

  overtake(someoneElses: ContentEvent): void {
    this.#amend((steps) => overtake(steps, someoneElses));
  }

  #amend(amend: (steps: Steps) => Steps): void {
    this.#steps = { undo: amend(this.#steps.undo), redo: amend(this.#steps.redo) };
  }

  #thisEvent(): Gesture {
    if (this.#atOnce === null) queueMicrotask(() => (this.#atOnce = null));
    return (this.#atOnce ??= Symbol());
  }
}
