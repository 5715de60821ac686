import type { CardKind } from "../../api/board";
import { fold } from "../../i18n/fold";
import type { Card, CardStatus, Column } from "./cards";

export interface Filter {
  readonly words: string;
  readonly kind: CardKind | "";
  readonly status: CardStatus | "placeholder" | "";
}

export const isFiltering = ({ words, kind, status }: Filter) => words.trim() + kind + status !== "";

/** A column, with those of its cards that pass the filter. */
export interface ShownColumn extends Column {
  readonly shown: readonly Card[];
}

/** The cards that hold every word, whatever its case and accents. An exact request number comes first. */
export function matching(cards: readonly Card[], { words, kind, status }: Filter): Card[] {
  const wanted: string[] = fold(words).match(/\S+/g) ?? [];
  const found = cards.filter(
    (card) =>
      (!kind || card.kind === kind) &&
      (!status || (card.placeholder ? "placeholder" : card.status) === status) &&
      wanted.every((word) => card.text.includes(word)),
  );
  return wanted.length === 0 ? found : firstThose(found, (card) => wanted.includes(card.requestNumber.toLowerCase()));
}

/**
 * Every column stays, as somewhere to drop cards, but those in which a search has found something come into sight.
 * Resources that have gone home are left out of the unassigned until they are asked for.
 */
export function filtered(columns: readonly Column[], filter: Filter): ShownColumn[] {
  const searching = filter.words.trim() !== "";
  const shown = columns.map(({ list, cards: all }) => {
    const hidesReleased = list === null && !searching && filter.status !== "released";
    const cards = hidesReleased ? all.filter((card) => card.status !== "released") : all;
    return { list, cards, shown: matching(cards, filter) };
  });
  return searching || filter.status ? firstThose(shown, (column) => !column.list || column.shown.length > 0) : shown;
}

function firstThose<Item>(items: Item[], test: (item: Item) => boolean): Item[] {
  return [...items.filter(test), ...items.filter((item) => !test(item))];
}
