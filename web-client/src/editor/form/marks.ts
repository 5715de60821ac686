import type { Check } from "../../api/list";
import type { Difference } from "../../content/comparing/differences";
import { pathOf } from "../../content/content";
import type { Peer } from "../../live";
import type { Setback } from "../../sync/unsaved";
import type { Colleague } from "../presence/people";

/** All that shows at one field, besides its value. */
export interface Mark {
  checks?: Check[];
  colleagues?: Colleague[];
  setback?: Setback;
  /** How it differs from what it is being compared with. */
  difference?: Difference;
}

/** By column, or by field. The mark of a whole row is under {@link WHOLE_ROW}. */
export type MarkSet = Partial<Record<string, Mark>>;

/** By `table/row`, so that a row is drawn again only when its own marks change. Fields are under {@link OWN_FIELDS}. */
export type Marks = Partial<Record<string, MarkSet>>;

export const WHOLE_ROW = "";
export const OWN_FIELDS = "";

export interface MarkSources {
  checks?: readonly Check[];
  peers?: readonly Peer[];
  setbacks?: readonly Setback[];
  differences?: ReadonlyMap<string, Difference>;
}

export function gatherMarks({ checks = [], peers = [], setbacks = [], differences }: MarkSources): Marks {
  // A colleague's client names the field, so no name may reach a prototype.
  const sets = new Map<string, Map<string, Mark>>();
  const at = (path: string): Mark => {
    const cut = path.lastIndexOf("/");
    const [owner, name] = [path.slice(0, Math.max(cut, 0)), path.slice(cut + 1)];
    const set = sets.get(owner) ?? new Map<string, Mark>();
    const mark = set.get(name) ?? {};
    sets.set(owner, set.set(name, mark));
    return mark;
  };
  for (const check of checks) (at(check.field).checks ??= []).push(check);
  for (const { field, account, name } of peers) if (field) (at(field).colleagues ??= []).push({ account, name });
  for (const setback of setbacks) at(pathOfSetback(setback)).setback = setback;
  for (const [path, difference] of differences ?? []) at(path).difference = difference;
  return Object.fromEntries([...sets].map(([owner, set]) => [owner, Object.fromEntries(set)]));
}

export function pathOfSetback({ edit }: Pick<Setback, "edit">): string {
  if ("field" in edit) return edit.field;
  const table = "table" in edit ? edit.table : "resources";
  return pathOf({ table, row: edit.row, column: "column" in edit ? edit.column : WHOLE_ROW });
}
