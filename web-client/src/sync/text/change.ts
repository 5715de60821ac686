import { ChangeSet } from "@codemirror/state";

/** Inserts at `from`, then deletes `from` to `to`. Offsets are UTF-16 units. */
export interface Splice {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** Splices in order that do not overlap, each counted in the text before any of them. */
export type Change = readonly Splice[];

/** The one way to write a change: no empty splices, and none that touch. */
export function canonical(change: Change): Change {
  const merged: Splice[] = [];
  for (const { from, to, insert } of change) {
    if (from === to && insert === "") continue;
    const last = merged.at(-1);
    if (last?.to === from) merged[merged.length - 1] = { from: last.from, to, insert: last.insert + insert };
    else merged.push({ from, to, insert });
  }
  return merged;
}

export function apply(text: string, change: Change): string {
  let result = "";
  let kept = 0;
  for (const { from, to, insert } of change) {
    result += text.slice(kept, from) + insert;
    kept = to;
  }
  return result + text.slice(kept);
}

export function changeOf(set: ChangeSet): Change {
  const splices: Splice[] = [];
  set.iterChanges((from, to, _start, _end, inserted) => splices.push({ from, to, insert: inserted.toString() }));
  return canonical(splices);
}

/** `first` and then `second`, as one change. Only for one's own unsent typing: events are never composed. */
export function compose(first: Change, second: Change): Change {
  const longEnough = (first.at(-1)?.to ?? 0) + (second.at(-1)?.to ?? 0);
  const set = ChangeSet.of(first, longEnough);
  return changeOf(set.compose(ChangeSet.of(second, set.newLength)));
}

/** The change that takes `change` back, after it was made to `text`. */
export function invert(text: string, change: Change): Change {
  let growth = 0;
  return change.map(({ from, to, insert }) => {
    const start = from + growth;
    growth += insert.length - (to - from);
    return { from: start, to: start + insert.length, insert: text.slice(from, to) };
  });
}

/** Where a caret goes. It ends up after text that is inserted right at it, as its owner's does. */
export function follow(offset: number, change: Change): number {
  let growth = 0;
  for (const { from, to, insert } of change) {
    if (offset < from) break;
    if (offset <= to) return from + growth + insert.length;
    growth += insert.length - (to - from);
  }
  return offset + growth;
}

export function splitsPair(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}

/** One splice that turns `before` into `after`, sparing what they share at both ends. */
export function difference(before: string, after: string): Change {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  if (splitsPair(before, head)) head--;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (splitsPair(before, before.length - tail)) tail--;
  return canonical([{ from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) }]);
}
