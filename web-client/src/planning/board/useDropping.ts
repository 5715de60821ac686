import { useState, type DragEvent } from "react";
import type { ListSummary } from "../../api/list";
import { t } from "../../i18n";
import type { Card } from "./cards";
import type { Hand } from "./Hand";
import { placingOf } from "./placing";

const TYPE = "application/x-muster-cards";

/** A drop target cannot read what is dragged until the drop, and a page has only one drag at a time. */
let dragged: readonly Card[] = [];

/** A picked card takes the others along. */
export function startDrag({ dataTransfer }: DragEvent, card: Card, hand: Hand): void {
  dragged = hand.keys.has(card.key) ? hand.cards : [card];
  dataTransfer.effectAllowed = "copyMove";
  dataTransfer.setData(TYPE, card.key);
  if (dragged.length === 1) return;
  const image = Object.assign(document.createElement("div"), {
    className: "board-drag-image",
    textContent: t("board.picked", { count: dragged.length }),
  });
  document.body.append(image);
  dataTransfer.setDragImage(image, 12, 12);
  requestAnimationFrame(() => image.remove());
}

/** Makes a column take drops. `over` is `"column"`, or the key of the TBD card that a drop would fill. */
export function useDropping(list: ListSummary | null, cards: readonly Card[], hand: Hand | null) {
  const [over, setOver] = useState<string | null>(null);
  const shares = (event: DragEvent) => list !== null && (event.ctrlKey || event.altKey);
  const placingAt = ({ target, dataTransfer }: DragEvent) => {
    if (!hand || !dataTransfer.types.includes(TYPE)) return null;
    const index = (target as Element).closest<HTMLElement>("[data-index]")?.dataset.index;
    return placingOf(dragged, list, index === undefined ? undefined : cards[Number(index)]);
  };
  const hover = (event: DragEvent) => {
    const placing = placingAt(event);
    setOver(placing && (placing.fill?.key ?? "column"));
    if (!placing) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = shares(event) ? "copy" : "move";
  };
  return {
    over,
    handlers: {
      onDragEnter: hover,
      onDragOver: hover,
      onDragLeave(event: DragEvent) {
        if (!event.currentTarget.contains(event.relatedTarget as Node | null)) setOver(null);
      },
      onDrop(event: DragEvent) {
        const placing = placingAt(event);
        setOver(null);
        if (!placing) return;
        event.preventDefault();
        // A card from the unassigned says nothing of moving: a colleague may have taken it this instant.
        const moves = placing.cards.some((card) => card.list !== null);
        hand?.place({ ...placing, ifTaken: shares(event) ? "share" : moves ? "move" : undefined });
      },
    },
  };
}
