import type { CSSProperties } from "react";
import type { WallCard, WallList } from "../../api/wall";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { TCard } from "../../planning/board/TCard";
import { headCount } from "../../planning/periods/progress";
import { freshOn } from "./fresh";
import { FreshMark } from "./FreshMark";
import "./scenes.css";
import { useRoom } from "./useRoom";
import { usePages, type SceneProps } from "./useTurning";

const USUAL_RACK = 12;

interface Column {
  list: WallList | null;
  cards: WallCard[];
  part: number;
  parts: number;
}

/** A list that is longer than the screen goes on in the next column. */
function columnsOf(list: WallList | null, cards: WallCard[], height: number): Column[] {
  const parts = Math.max(1, Math.ceil(cards.length / height));
  return Array.from({ length: parts }, (_, part) => ({
    list,
    cards: cards.slice(part * height, (part + 1) * height),
    part,
    parts,
  }));
}

export function BoardScene(props: SceneProps) {
  const { view, now } = props;
  const [room, frame] = useRoom();
  // A tall screen holds racks above one another. The header card takes one place.
  const tiers = Math.max(1, Math.floor(room.rows / USUAL_RACK));
  const height = Math.max(1, Math.floor(room.rows / tiers) - 1);
  const columns = [
    ...view.lists.filter(({ status }) => status !== "withdrawn").flatMap((list) => columnsOf(list, list.cards, height)),
    ...(view.unassigned.length > 0 ? columnsOf(null, view.unassigned, height) : []),
  ];
  const { size, shown } = usePages(columns, room.columns * tiers, props);
  // Pages are filled evenly. Their spare width goes to the cards' names, up to half as much again.
  const across = Math.max(Math.ceil(size / tiers), Math.ceil(room.columns / 1.5));
  return (
    <div
      className="wall-racks"
      ref={frame}
      style={{ "--rows": height + 1, "--across": across, "--tiers": tiers } as CSSProperties}
    >
      {shown.map(({ list, cards, part, parts }) => {
        const fresh = list && freshOn(list, view, now);
        return (
          <div key={`${list?.list ?? ""}/${part}`} className="wall-rack">
            <div className={fresh?.any ? "wall-rack-header fresh" : "wall-rack-header"}>
              <h2>
                {list ? listName(list) : t("board.unassigned")}
                {parts > 1 && <small> {t("wall.part", { part: part + 1, parts })}</small>}
              </h2>
              <p>
                {list
                  ? t("board.tally", { count: list.resourceCount, persons: headCount(list) })
                  : t(view.unassigned.length < view.unassignedCount ? "roster.found" : "roster.count", {
                      found: view.unassigned.length,
                      total: view.unassignedCount,
                    })}
              </p>
            </div>
            {cards.map((card, index) => (
              <div key={index} className={fresh?.row(card.row) ? "fresh" : undefined}>
                <TCard card={{ ...card, status: card.status || "available" }} />
                {fresh?.row(card.row) && <FreshMark short />}
              </div>
            ))}
          </div>
        );
      })}
    </div>
  );
}
