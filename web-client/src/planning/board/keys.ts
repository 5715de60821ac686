import type { KeyboardEvent } from "react";
import type { ListSummary } from "../../api/list";
import type { Card } from "./cards";
import type { Hand } from "./Hand";
import { placingOf } from "./placing";

const PAGE = 10;

interface Cursor {
  readonly list: ListSummary | null;
  readonly cards: readonly Card[];
  readonly index: number;
  readonly moveTo: (index: number) => void;
}

export function between(cards: readonly Card[], one: number, other: number): readonly Card[] {
  return cards.slice(Math.min(one, other), Math.max(one, other) + 1);
}

/** Does what a key means in a column, and says whether it meant anything. */
export function pressKey(event: KeyboardEvent<HTMLElement>, cursor: Cursor, hand: Hand | null): boolean {
  const { key, shiftKey, currentTarget: column } = event;
  const { cards, index } = cursor;
  if (event.altKey) return false;
  if (key === "ArrowLeft" || key === "ArrowRight") {
    const all = [...(column.closest(".board")?.querySelectorAll<HTMLElement>("[role=listbox]") ?? [])];
    const next = all[all.indexOf(column) + (key === "ArrowLeft" ? -1 : 1)];
    next?.focus({ preventScroll: true });
    next?.scrollIntoView({ block: "nearest", inline: "nearest" });
    return true;
  }
  const steps: Partial<Record<string, number>> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -PAGE,
    PageDown: PAGE,
    Home: -cards.length,
    End: cards.length,
  };
  const step = steps[key];
  if (step === undefined) return hand !== null && act(event, cursor, hand);
  const next = Math.max(0, Math.min(cards.length - 1, index + step));
  if (shiftKey) hand?.pick(between(cards, index, next), true);
  cursor.moveTo(next);
  return true;
}

function act({ key, ctrlKey, metaKey }: KeyboardEvent, { list, cards, index }: Cursor, hand: Hand): boolean {
  const card = cards[index];
  if (key === " " && card) hand.pick([card], !hand.keys.has(card.key));
  else if (key === "a" && (ctrlKey || metaKey)) hand.pick(cards, true);
  else if (key === "Escape") hand.pick(hand.cards, false);
  else if (key === "Delete") hand.place(placingOf(hand.cards.length > 0 || !card ? hand.cards : [card], null));
  else if (key !== "Enter") return false;
  else if (card?.placeholder && hand.cards.every((each) => each === card)) hand.fill(card);
  else hand.place(placingOf(hand.cards, list, card));
  return true;
}
