import { useId, useMemo, useState, type KeyboardEvent } from "react";
import { flushSync } from "react-dom";
import type { DraftHandle } from "../cells/useDraft";

/** What is typed while entries are on offer is most likely a search, which colleagues and the history can do without. */
const SEARCH_PAUSE_MS = 4_000;

interface Source<Offer> {
  find: (typed: string) => readonly Offer[];
  /** Enter keeps what was typed, unless that plainly means the first offer. */
  isPlainly: (offer: Offer, typed: string) => boolean;
  /** `previous` is what the cell held before the search was typed over it. */
  onPick: (offer: Offer, previous: string) => void;
}

/** Makes a cell offer entries as it is typed in. `input` is for the cell, and `list` for what shows the offers. */
export function useOffers<Offer>(draft: DraftHandle, { find, isPlainly, onPick }: Source<Offer>) {
  const id = useId();
  const [query, setQuery] = useState("");
  const [moved, moveTo] = useState<number | null>(null);
  const offers = useMemo(() => find(query), [find, query]);
  const active = moved ?? (offers[0] && isPlainly(offers[0], query) ? 0 : -1);

  const pick = (offer: Offer) => {
    onPick(offer, draft.abandon());
    setQuery("");
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const { key } = event;
    const chosen = offers[active];
    if (offers.length === 0 || event.altKey) return;
    if ((key === "Enter" || key === "Tab") && chosen) {
      flushSync(() => pick(chosen));
    } else if (key === "ArrowDown" || key === "ArrowUp") {
      event.preventDefault();
      moveTo(Math.max(-1, Math.min(offers.length - 1, active + (key === "ArrowDown" ? 1 : -1))));
    } else if (key === "Escape") {
      event.preventDefault();
      setQuery("");
    }
  };
  const type = (text: string, pause?: number | null) => {
    setQuery(text);
    moveTo(null);
    draft.type(text, pause === undefined && find(text).length > 0 ? SEARCH_PAUSE_MS : pause);
  };
  const attributes = {
    "aria-autocomplete": "list",
    "aria-haspopup": "listbox",
    "aria-controls": offers.length > 0 ? id : undefined,
    "aria-activedescendant": offers[active] && `${id}-${active}`,
    onKeyDown,
    onBlur: () => setQuery(""),
  } as const;
  return { input: { draft: { ...draft, type }, attributes }, list: { id, offers, active, onPick: pick } };
}
