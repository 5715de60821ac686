import type { IfTaken, PlaceResources } from "../../api/board";
import type { ListSummary } from "../../api/list";
import type { Card } from "./cards";

/** What somebody wants done with some cards. With no `to`, they come off their lists. */
export interface Placing {
  readonly cards: readonly Card[];
  readonly to: ListSummary | null;
  /** A TBD card of `to`. */
  readonly fill?: Card | undefined;
  /** Where the gesture has already said, as a drag does. */
  readonly ifTaken?: IfTaken | undefined;
}

/** The placing of those cards that are not there yet; or, where one real card meets a TBD, the filling of it. */
export function placingOf(cards: readonly Card[], to: ListSummary | null, onto?: Card): Placing | null {
  if (onto?.placeholder && cards.length === 1 && !cards[0]?.placeholder) return { cards, to, fill: onto };
  const away = cards.filter((card) => card.list !== (to?.list ?? null));
  return away.length > 0 ? { cards: away, to } : null;
}

/** What a planner should know before it is done. */
export function concernsOf({ cards, to }: Placing, lists: readonly ListSummary[]) {
  const sources = lists.filter(({ list }) => list !== to?.list && cards.some((card) => card.list === list));
  const touched = to ? [...sources, to] : sources;
  const taken = to ? sources.map((list) => ({ list, cards: cards.filter((card) => card.list === list.list) })) : [];
  return {
    taken,
    mayShare: taken.length > 0 && !cards.some((card) => card.placeholder),
    unfit: to ? cards.filter(({ status }) => status === "released" || status === "outOfService") : [],
    submitted: touched.filter(({ status }) => status === "submitted"),
    approved: touched.filter(({ status }) => status === "approved"),
    ties: to !== null && sources.some(({ revision }) => revision > 0),
  };
}

export function needsAsking(placing: Placing, lists: readonly ListSummary[]): boolean {
  const { mayShare, unfit, submitted, approved } = concernsOf(placing, lists);
  return (mayShare && !placing.ifTaken) || unfit.length + submitted.length + approved.length > 0;
}

/** `lists` are as the planner sees them, so that no signature given meanwhile is undone unawares. */
export function commandFor(placing: Placing, period: string, lists: readonly ListSummary[]): PlaceResources {
  return {
    type: "PlaceResources",
    period,
    cards: placing.cards.map(({ list, row, resource }) => (list === null ? { resource } : { list, row })),
    toList: placing.to?.list,
    fill: placing.fill?.row,
    ifTaken: placing.ifTaken,
    seen: lists.map(({ list, version }) => ({ list, version })),
  };
}
