import { findRow, textAt, valueAt, withText, type Content } from "../../content/content";
import { foresee, replace, type Deed } from "../edits";
import { apply, invert } from "../text/change";
import { hasId, reversalsOf, rowNeededBy, type Reversal } from "./reversal";
import type { Step } from "./steps";

export interface Outcome {
  /** The new edits that take the step back, in order. */
  readonly deeds: readonly Deed[];
  readonly made: readonly Reversal[];
  /** What stays as it is, since it is no longer as its author left it. */
  readonly left: readonly Reversal[];
  /** What takes the deeds back in turn. */
  readonly opposite: readonly Reversal[];
}

/** Works out how much of a step can still be taken back in `shown`. */
export function takeBack(shown: Content, { reversals }: Step): Outcome {
  const outcome = { deeds: [] as Deed[], made: [] as Reversal[], left: [] as Reversal[], opposite: [] as Reversal[] };
  let content = shown;
  for (const reversal of reversals.toReversed()) {
    const deed = deedFor(content, reversal);
    outcome[deed ? "made" : "left"].push(reversal);
    if (deed === undefined) continue;
    outcome.deeds.push(deed);
    outcome.opposite.push(...reversalsOfDeed(content, deed));
    content =
      deed.type === "Typing"
        ? withText(content, deed.field, apply(textAt(content, deed.field), deed.change))
        : foresee(content, deed);
  }
  return outcome;
}

export function reversalsOfDeed(content: Content, deed: Deed): Reversal[] {
  if (deed.type !== "Typing") return reversalsOf(content, deed);
  return [{ kind: "text", field: deed.field, change: invert(textAt(content, deed.field), deed.change) }];
}

/** Each edit names what it expects, so the server refuses it if a colleague's change is still on its way here. */
function deedFor(content: Content, reversal: Reversal): Deed | undefined {
  const needed = rowNeededBy(reversal);
  if (reversal.overtaken || reversal.kind === "move") return undefined;
  if (needed && !content.tables[needed.table].some(hasId(needed.row))) return undefined;
  if (reversal.kind === "value") {
    const { place, from, to } = reversal;
    return valueAt(content, place) === from ? replace(place, from, to) : undefined;
  }
  if (reversal.kind === "text") {
    return reversal.change.length > 0 ? { type: "Typing", field: reversal.field, change: reversal.change } : undefined;
  }
  const { table, row, followers } = reversal;
  const rows = content.tables[table];
  const before = followers.find((follower) => rows.some(hasId(follower)));
  switch (reversal.kind) {
    case "order":
      return { type: "ReorderRow", table, row, before };
    case "remove":
      return { type: "RemoveRow", table, row, cells: findRow(content, reversal)?.cells };
    case "restore":
      if (rows.some(hasId(row))) return undefined;
      // A row that the server never accepted is not among the removed.
      return findRow(content, reversal)
        ? { type: "RestoreRow", table, row, above: before }
        : { type: "AddRow", table, row, cells: reversal.cells, before };
  }
}
