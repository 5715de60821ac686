import { createContext } from "react";
import type { Card } from "./cards";
import type { Placing } from "./placing";

/** The cards that somebody has picked up, and what can be done with them. */
export interface Hand {
  readonly keys: ReadonlySet<string>;
  readonly cards: readonly Card[];
  pick: (cards: readonly Card[], picked: boolean) => void;
  place: (placing: Placing | null) => void;
  /** Asks which resource is to fill a TBD card. */
  fill: (blank: Card) => void;
}

/** Null for somebody who may only read. */
export const HandContext = createContext<Hand | null>(null);
