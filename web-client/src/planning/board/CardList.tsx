import { useVirtualizer } from "@tanstack/react-virtual";
import { use, useId, useRef, useState, type MouseEvent } from "react";
import type { ListSummary } from "../../api/list";
import { t } from "../../i18n";
import type { Card } from "./cards";
import { HandContext } from "./Hand";
import { between, pressKey } from "./keys";
import { TCard } from "./TCard";
import { startDrag } from "./useDropping";

interface Props {
  label: string;
  list: ListSummary | null;
  cards: readonly Card[];
  /** The period's first day. */
  day: string;
  /** A column that is far out of sight draws no cards. */
  near: boolean;
  /** The key of the card that a drag is over. */
  over: string | null;
}

/** Cards are all of one height, which follows the size of the type. */
const CARD_EMS = 3.5;

/** A column's cards, of which only those in sight are drawn. It is one stop for Tab. */
export function CardList({ label, list, cards, day, near, over }: Props) {
  const hand = use(HandContext);
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const [height] = useState(() => Math.round(CARD_EMS * parseFloat(getComputedStyle(document.body).fontSize)));
  // The cursor stays on its card through a colleague's changes, and in its place if the card leaves.
  const [cursor, setCursor] = useState({ key: "", index: 0 });
  const found = cursor.key ? cards.findIndex((card) => card.key === cursor.key) : -1;
  const index = found < 0 ? Math.max(0, Math.min(cursor.index, cards.length - 1)) : found;
  const virtual = useVirtualizer({
    count: cards.length,
    enabled: near,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    overscan: 4,
  });
  const items = virtual.getVirtualItems();
  const moveTo = (next: number) => {
    setCursor({ key: cards[next]?.key ?? "", index: next });
    virtual.scrollToIndex(next);
  };
  const click = (event: MouseEvent, card: Card, at: number) => {
    if (event.shiftKey) hand?.pick(between(cards, index, at), true);
    else hand?.pick([card], !hand.keys.has(card.key));
    setCursor({ key: card.key, index: at });
  };
  return (
    <div
      ref={scroller}
      className="board-cards"
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-multiselectable
      aria-readonly={hand === null}
      aria-activedescendant={items.some((item) => item.index === index) ? `${id}-${index}` : undefined}
      onKeyDown={(event) => pressKey(event, { list, cards, index, moveTo }, hand) && event.preventDefault()}
    >
      <div role="none" style={{ height: cards.length * height }}>
        {items.map(({ index: at, start }) => {
          const card = cards[at] as Card;
          const picked = hand?.keys.has(card.key) ?? false;
          return (
            <div
              key={card.key}
              id={`${id}-${at}`}
              role="option"
              aria-selected={picked}
              aria-posinset={at + 1}
              aria-setsize={cards.length}
              data-index={at}
              data-cursor={at === index || undefined}
              data-over={card.key === over || undefined}
              title={[card.identifier, card.detail].filter(Boolean).join(" · ")}
              style={{ top: start, height }}
              draggable={hand !== null}
              onDragStart={(event) => hand && startDrag(event, card, hand)}
              onClick={(event) => click(event, card, at)}
              onDoubleClick={() => card.placeholder && hand?.fill(card)}
            >
              <TCard card={card} picked={picked} note={noteOn(card, day)} />
            </div>
          );
        })}
      </div>
    </div>
  );
}

function noteOn({ doubled, lastWorkDay }: Card, day: string): string | undefined {
  if (doubled) return t("board.doubled");
  return lastWorkDay && lastWorkDay < day ? t("board.pastLastDay") : undefined;
}
