import { canonical, type Change, type Splice } from "./change";

type Step = { kind: "insert"; text: string } | { kind: "keep" | "delete"; length: number };

/**
 * Rewrites two changes to the same text so that each applies after the other, with the same result.
 * The server does exactly this, and shared vectors hold the two together.
 */
export function transform(earlier: Change, later: Change): { earlierAfter: Change; laterAfter: Change } {
  return { earlierAfter: rebase(earlier, later, "mine"), laterAfter: rebase(later, earlier, "theirs") };
}

/** `mine` as it applies after `theirs`. `first` says whose text leads when both insert at one offset. */
function rebase(mine: Change, theirs: Change, first: "mine" | "theirs"): Change {
  const myRest = stepsOf(mine);
  const theirRest = stepsOf(theirs);
  const result: Splice[] = [];
  let at = 0;
  for (let my = myRest.at(-1); my !== undefined; my = myRest.at(-1)) {
    const their = theirRest.at(-1) ?? { kind: "keep", length: Infinity };
    if (my.kind === "insert" && (their.kind !== "insert" || first === "mine")) {
      result.push({ from: at, to: at, insert: my.text });
      myRest.pop();
    } else if (their.kind === "insert") {
      at += their.text.length;
      theirRest.pop();
    } else if (my.kind !== "insert") {
      const length = Math.min(my.length, their.length);
      if (their.kind === "keep") {
        if (my.kind === "delete") result.push({ from: at, to: at + length, insert: "" });
        at += length;
      }
      if ((my.length -= length) === 0) myRest.pop();
      if ((their.length -= length) === 0) theirRest.pop();
    }
  }
  return canonical(result);
}

/** A stack, with the first step on top. */
function stepsOf(change: Change): Step[] {
  const steps: Step[] = [];
  let at = 0;
  for (const { from, to, insert } of change) {
    if (from > at) steps.push({ kind: "keep", length: from - at });
    if (insert !== "") steps.push({ kind: "insert", text: insert });
    if (to > from) steps.push({ kind: "delete", length: to - from });
    at = to;
  }
  return steps.reverse();
}
