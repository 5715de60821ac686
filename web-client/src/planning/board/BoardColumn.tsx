import { use, useCallback, useState } from "react";
import { Link } from "wouter";
import { pagePath } from "../../api/paths";
import { StatusBadge } from "../../design/Badge";
import { Button } from "../../design/Button";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { headCount } from "../periods/progress";
import { CardList } from "./CardList";
import { tally } from "./cards";
import type { ShownColumn } from "./filter";
import { HandContext } from "./Hand";
import { placingOf } from "./placing";
import { useDropping } from "./useDropping";

interface Props {
  column: ShownColumn;
  incident: string;
  period: string;
  day: string;
}

export function BoardColumn({ column: { list, cards, shown }, incident, period, day }: Props) {
  const hand = use(HandContext);
  const { over, handlers } = useDropping(list, shown, hand);
  const [near, watchNearness] = useNearness();
  const name = list ? listName(list) : t("board.unassigned");
  const placing = hand && placingOf(hand.cards, list);
  return (
    <div ref={watchNearness} className="board-column" data-over={over === "column" || undefined} {...handlers}>
      <div className="board-header">
        <h2>{list ? <Link href={pagePath(incident, period, list.list)}>{name}</Link> : name}</h2>
        {list && list.status !== "draft" && <StatusBadge status={list.status} revision={0} />}
        {list && list.status === "draft" && list.revision > 0 && <StatusBadge {...list} />}
        <p>{t("board.tally", { count: cards.length, persons: headCount(tally(cards)) })}</p>
      </div>
      <CardList label={name} list={list} cards={shown} day={day} near={near} over={over} />
      {shown.length === 0 && <p className="board-none">{t(cards.length > 0 ? "board.noMatch" : "board.noCards")}</p>}
      {list && placing && (
        <Button className="board-here" onPress={() => hand.place(placing)}>
          <span>{t("board.assignHere", { list: name })}</span>
        </Button>
      )}
    </div>
  );
}

function useNearness() {
  const [near, setNear] = useState(false);
  const watch = useCallback((column: HTMLElement | null) => {
    if (!column) return;
    const observer = new IntersectionObserver((changes) => setNear(changes.at(-1)?.isIntersecting ?? false), {
      root: column.closest(".board"),
      rootMargin: "0px 50%",
    });
    observer.observe(column);
    return () => observer.disconnect();
  }, []);
  return [near, watch] as const;
}
