import { useLayoutEffect } from "react";
import type { WallChange } from "../../api/wall";
import { enumerate, t } from "../../i18n";
import { listName } from "../../i18n/names";
import { formatDayAndTime, formatTime, wallTime } from "../../time/format";
import { isFresh } from "./fresh";
import { FreshMark } from "./FreshMark";
import "./scenes.css";
import { useRoom } from "./useRoom";
import type { SceneProps } from "./useTurning";

function sentence({ what, by, revision, rows, names, parts }: WallChange): string {
  const more =
    names.length > 0 && rows.length > names.length ? [t("common.more", { count: rows.length - names.length })] : [];
  const named = enumerate([...names, ...more]) || t("roster.count", { total: rows.length || 1 });
  if (what === "issued" && parts.length > 0) {
    return t("wall.deed.corrected", { revision, parts: enumerate(parts.map((part) => t(`wall.block.${part}`))) });
  }
  return t(`wall.deed.${what}`, { by, revision, names: named });
}

/** As many of the latest changes as fit, on one page. */
export function ChangesScene({ view, now, onPages }: SceneProps) {
  const [room, frame] = useRoom();
  useLayoutEffect(() => onPages(1), [onPages]);
  const zone = view.timeZone;
  const when = (time: string) =>
    wallTime(time, zone).day === wallTime(now, zone).day ? formatTime(time, zone) : formatDayAndTime(time, zone);
  return (
    <>
      <h2 className="wall-subject">{t("wall.view.changes")}</h2>
      <ol className="wall-changes" ref={frame}>
        {view.changes.slice(0, room.rows).map((change) => {
          const list = view.lists.find((each) => each.list === change.list);
          const fresh = isFresh(change.time, now);
          return (
            <li key={change.position} className={fresh ? "fresh" : undefined}>
              <time dateTime={change.time}>{when(change.time)}</time>
              <strong>{list && listName(list)}</strong>
              <span>{sentence(change)}</span>
              {fresh && <FreshMark short />}
            </li>
          );
        })}
      </ol>
    </>
  );
}
