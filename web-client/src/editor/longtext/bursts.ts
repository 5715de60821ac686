import { Transaction } from "@codemirror/state";
import type { Gesture } from "../../sync/undo/steps";

const PAUSE_MS = 1_000;
const RUNS = ["input.type", "delete"];

/** Divides typing into steps to undo. One ends at a pause, a new line, a paste, a moved caret or a turn to erasing. */
export function bursts(): (transaction: Transaction) => Gesture {
  let last: { gesture: Gesture; run?: string | undefined; time: number } = { gesture: Symbol(), time: 0 };
  return (transaction) => {
    if (!transaction.docChanged && !transaction.isUserEvent("select")) return last.gesture;
    const run = RUNS.find((event) => transaction.isUserEvent(event));
    const time = transaction.annotation(Transaction.time) ?? 0;
    const midAccent = transaction.annotation(Transaction.userEvent) === "input.type.compose";
    const goesOn = run !== undefined && run === last.run && (midAccent || time - last.time < PAUSE_MS);
    last = { gesture: goesOn ? last.gesture : Symbol(), run, time };
    return last.gesture;
  };
}
