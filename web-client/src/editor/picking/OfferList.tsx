import { useEffect, useRef, type ReactNode } from "react";

export interface Offered<Offer> {
  id: string;
  offers: readonly Offer[];
  active: number;
  onPick: (offer: Offer) => void;
}

/** What a cell has on offer. The focus stays in the cell. */
export function OfferList<Offer>(props: Offered<Offer> & { label: string; children: (offer: Offer) => ReactNode }) {
  const { id, offers, active, onPick, label, children } = props;
  const box = useRef<HTMLUListElement>(null);
  useEffect(() => {
    box.current?.children[Math.max(active, 0)]?.scrollIntoView({ block: "nearest" });
  }, [active]);
  return (
    <ul ref={box} id={id} role="listbox" aria-label={label} className="suggestions popover">
      {offers.map((offer, index) => (
        <li
          key={index}
          id={`${id}-${index}`}
          role="option"
          aria-selected={index === active}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => onPick(offer)}
        >
          {children(offer)}
        </li>
      ))}
    </ul>
  );
}
