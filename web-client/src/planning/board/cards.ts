import type { BoardEntry, CardKind, RowCard } from "../../api/board";
import type { ListSummary } from "../../api/list";
import { fold } from "../../i18n/fold";
import type { Stock } from "./stock";

export const statuses = ["ordered", "available", "assigned", "outOfService", "released"] as const;
export type CardStatus = (typeof statuses)[number];

/** A row of a list or, with no list, an unassigned entry of the roster. */
export interface Card {
  readonly key: string;
  readonly list: string | null;
  readonly row: string;
  /** The roster entry, or nothing for a row that was typed. */
  readonly resource: string;
  readonly requestNumber: string;
  readonly identifier: string;
  readonly detail: string;
  readonly persons: number | null;
  readonly kind: CardKind;
  readonly status: CardStatus;
  readonly lastWorkDay: string | null;
  readonly shared: boolean;
  readonly placeholder: boolean;
  /** Its resource is on another row too, and this one is not marked as shared. */
  readonly doubled?: boolean;
  /** What a search looks through. */
  readonly text: string;
}

export interface Column {
  /** Null for the unassigned. */
  readonly list: ListSummary | null;
  readonly cards: readonly Card[];
}

const entryCards = new WeakMap<BoardEntry, Card>();
const rowCards = new WeakMap<RowCard, { entry: BoardEntry | undefined; card: Card }>();
const nameIndexes = new WeakMap<Stock["entries"], Map<string, BoardEntry | undefined>>();

function entryCard(entry: BoardEntry): Card {
  const { resource, requestNumber, identifier, leader, type, agency, homeUnit, notes } = entry;
  const card = entryCards.get(entry) ?? {
    key: resource,
    list: null,
    row: "",
    resource,
    requestNumber,
    identifier,
    detail: [type, leader].filter(Boolean).join(" · "),
    persons: entry.persons,
    kind: entry.card,
    status: entry.status || "available",
    lastWorkDay: entry.lastWorkDay,
    shared: false,
    placeholder: false,
    text: fold([requestNumber, identifier, leader, type, agency, homeUnit, notes].join("\n")),
  };
  entryCards.set(entry, card);
  return card;
}

function rowCard(list: string, row: RowCard, entry: BoardEntry | undefined): Card {
  const known = rowCards.get(row);
  if (known && known.entry === entry) return known.card;
  const base = entry && entryCard(entry);
  const card: Card = {
    ...row,
    key: `${list}/${row.row}`,
    list,
    resource: entry?.resource ?? "",
    detail: row.placeholder ? row.notes : [entry?.type, row.leader].filter(Boolean).join(" · "),
    kind: base?.kind ?? row.card,
    status: base && base.status !== "available" ? base.status : "assigned",
    lastWorkDay: base?.lastWorkDay ?? null,
    text: `${fold([row.requestNumber, row.identifier, row.leader, row.notes].join("\n"))}\n${base?.text ?? ""}`,
  };
  rowCards.set(row, { entry, card });
  return card;
}

const nameKey = (identifier: string) => identifier.normalize("NFKC").replace(/\s/g, "").toUpperCase();

/** As the server's checks do, takes a typed row for the entry of its name, unless there are several. */
function entryOf(row: RowCard, entries: Stock["entries"]): BoardEntry | undefined {
  if (row.resource || row.placeholder) return entries.get(row.resource);
  let byName = nameIndexes.get(entries);
  if (!byName) {
    nameIndexes.set(entries, (byName = new Map<string, BoardEntry | undefined>()));
    for (const entry of entries.values()) {
      const name = nameKey(entry.identifier);
      byName.set(name, byName.has(name) ? undefined : entry);
    }
  }
  return byName.get(nameKey(row.identifier));
}

/** The unassigned, and then a column for each list that is not withdrawn. */
export function columnsOf({ racks, entries }: Stock, lists: readonly ListSummary[]): Column[] {
  const assigned = lists
    .filter(({ status }) => status !== "withdrawn")
    .map((list) => ({
      list,
      cards: (racks.get(list.list)?.cards ?? []).map((row) => rowCard(list.list, row, entryOf(row, entries))),
    }));
  const taken = new Set<string>();
  const twice = new Set<string>();
  for (const { resource } of assigned.flatMap(({ cards }) => cards)) {
    if (resource !== "") (taken.has(resource) ? twice : taken).add(resource);
  }
  const flagged = (card: Card) => (twice.has(card.resource) && !card.shared ? { ...card, doubled: true } : card);
  const free = [...entries.values()].filter((entry) => !taken.has(entry.resource)).map(entryCard);
  return [{ list: null, cards: free }, ...assigned.map(({ list, cards }) => ({ list, cards: cards.map(flagged) }))];
}

export function tally(cards: readonly Pick<Card, "persons">[]) {
  return {
    persons: cards.reduce((sum, card) => sum + (card.persons ?? 0), 0),
    uncounted: cards.filter((card) => card.persons === null).length,
  };
}
