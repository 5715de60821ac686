import type { RosterEntry } from "../../api/roster";
import type { Cells } from "../../content/content";
import { fold } from "../../i18n/fold";

/** So that `c1`, `C 1` and `C-1` are one request number. */
export const squeeze = (text: string) => fold(text).replace(/[\s-]/g, "");

export type RosterIndex = readonly { entry: RosterEntry; request: string; name: string; words: string }[];

export function indexRoster(entries: readonly RosterEntry[]): RosterIndex {
  return entries.map((entry) => ({
    entry,
    request: squeeze(entry.requestNumber),
    name: fold(entry.identifier),
    words: fold([entry.identifier, entry.requestNumber, entry.leader, entry.type].join(" ")),
  }));
}

export function isRequestNumberOf(entry: RosterEntry, typed: string): boolean {
  return entry.requestNumber !== "" && squeeze(entry.requestNumber) === squeeze(typed);
}

/** The roster's name for a row's resource, where the row calls it something else. */
export function otherName(index: RosterIndex, resource: string, identifier: string): string | undefined {
  const name = index.find(({ entry }) => entry.resource === resource)?.entry.identifier;
  return name && squeeze(name) !== squeeze(identifier) ? name : undefined;
}

/** The best matches first, otherwise in the roster's order. Supplies and released resources come last. */
export function search(index: RosterIndex, typed: string, limit: number): RosterEntry[] {
  const query = fold(typed).trim();
  const [request, words] = [squeeze(typed), query.split(/\s+/)];
  if (request === "") return [];
  return index
    .flatMap((each) => {
      const matches = [
        each.request === request,
        each.name.startsWith(query),
        each.request.startsWith(request),
        words.every((word) => each.words.includes(word)),
      ];
      const quality = matches.indexOf(true);
      const unlikely = quality > 0 && (each.entry.kind === "supply" || each.entry.status === "released");
      return quality < 0 ? [] : [{ entry: each.entry, rank: quality + (unlikely ? matches.length : 0) }];
    })
    .sort((one, other) => one.rank - other.rank)
    .slice(0, limit)
    .map(({ entry }) => entry);
}

/** What the server copies from the roster into a row. */
export function cellsFrom(entry: RosterEntry): Cells {
  const { resource, requestNumber, identifier, leader, contact } = entry;
  const persons = entry.persons?.toString() ?? "";
  return { resource, requestNumber, identifier, leader, persons, contact, lastWorkDay: entry.lastWorkDay ?? "" };
}
