import type { CSSProperties } from "react";
import { t } from "../../i18n";
import { freshOn } from "./fresh";
import "./overview.css";
import { useRoom } from "./useRoom";
import { usePages, type SceneProps } from "./useTurning";
import { WallRow } from "./WallRow";

const headings = ["list", "status", "supervisor", "persons", "assignment"] as const;

export function OverviewScene(props: SceneProps) {
  const { view, now } = props;
  const [room, frame] = useRoom();
  const { shown, size } = usePages(view.lists, room.rows, props);
  return (
    <div className="wall-overview" role="table" aria-label={t("periods.lists")}>
      <div className="wall-headings" role="row">
        {headings.map((heading) => (
          <span key={heading} role="columnheader">
            {t(`wall.${heading}`)}
          </span>
        ))}
      </div>
      <div className="wall-rows" role="rowgroup" ref={frame} style={{ "--rows": size } as CSSProperties}>
        {shown.map((list) => (
          <WallRow key={list.list} list={list} fresh={freshOn(list, view, now).any} />
        ))}
      </div>
    </div>
  );
}
