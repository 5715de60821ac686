import type { OutOfStepList, Update } from "../../api/facts";

/** What an update does, whichever list and row it is for. */
export const changeOf = ({ source, action, table, label, changes }: Update) =>
  JSON.stringify([source, action, table, label, changes]);

export interface Alike {
  readonly change: string;
  readonly update: Update;
  readonly lists: OutOfStepList[];
}

/** One frequency on thirty lists is one thing to read. */
export function gatherAlike(lists: readonly OutOfStepList[]): Alike[] {
  const gathered = new Map<string, Alike>();
  for (const list of lists) {
    for (const update of list.updates) {
      const change = changeOf(update);
      const alike = gathered.get(change) ?? { change, update, lists: [] };
      if (alike.lists.at(-1) !== list) alike.lists.push(list);
      gathered.set(change, alike);
    }
  }
  return [...gathered.values()].sort((one, other) => other.lists.length - one.lists.length);
}

/** The lists that keep an update once these changes are left out. */
export function without(lists: readonly OutOfStepList[], leftOut: ReadonlySet<string>): OutOfStepList[] {
  return lists
    .map((list) => ({ ...list, updates: list.updates.filter((update) => !leftOut.has(changeOf(update))) }))
    .filter(({ updates }) => updates.length > 0);
}
