import type { Content } from "../../content/content";
import { pathName } from "../../content/names";
import { enumerate, t } from "../../i18n";
import type { ListSync } from "../../sync/ListSync";
import { pathOfReversal, type Reversal } from "../../sync/undo/reversal";
import type { Direction } from "../../sync/undo/UndoHistory";
import { focusField, revealField } from "../cells/navigation";
import { toast } from "./Toast";

const NAMED = 3;

/** Undoes or redoes a step, goes to where it acts, and says what it did and what it left. */
export function takeBack(sync: ListSync, direction: Direction): void {
  const before = sync.state().list?.content;
  const outcome = sync.takeBack(direction);
  const after = sync.state().list?.content;
  if (outcome === null || !before || !after) {
    toast(t("undo.nothing", { direction }));
    return;
  }
  const { made, left } = outcome;
  const moved = left.filter(({ kind }) => kind === "move");
  const changed = left.filter(({ kind }) => kind !== "move");
  const warnings = [
    changed.length > 0 && t("undo.changed", { direction, ...named(after, changed) }),
    moved.length > 0 && t("undo.moved", named(after, moved)),
  ];
  toast(
    made.length > 0 ? told(direction, direction === "undo" ? before : after, made) : "",
    warnings.filter((warning) => warning !== false),
  );

  const first = direction === "undo" ? made.at(-1) : made[0];
  if (first === undefined) return;
  // Someone who is pressing the button by key keeps their place on it.
  const go = document.activeElement?.closest(".undo-buttons") ? revealField : focusField;
  go(first.kind === "remove" ? `${first.table}/${nearest(before, after, first)}/` : pathOfReversal(first));
}

/** The row that takes the place of a removed one. */
function nearest(before: Content, after: Content, { table, row }: Extract<Reversal, { cells: unknown }>): string {
  const rows = after.tables[table];
  return (rows[before.tables[table].findIndex(({ id }) => id === row)] ?? rows.at(-1))?.id ?? "";
}

/** A step of many parts, such as a paste, is told by its rows from the top, not cell by cell. */
function told(direction: Direction, content: Content, made: readonly Reversal[]): string {
  const paths = [...new Set((direction === "undo" ? made.toReversed() : made).map(pathOfReversal))];
  const many = paths.length > 1;
  const places = many ? [...new Set(paths.map((path) => path.replace(/\/[^/]*$/, "/")))] : paths;
  const names = places.map((path) => pathName(content, path));
  return t("undo.done", { direction, many, names: enumerate(names, NAMED) });
}

function named(content: Content, reversals: readonly Reversal[]): { names: string; count: number } {
  const all = [...new Set(reversals.map(pathOfReversal))].map((path) => pathName(content, path));
  return { names: enumerate(all, NAMED), count: all.length };
}
