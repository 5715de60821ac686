import { OctagonAlert, PencilLine, Sparkle } from "lucide-react";
import type { ListSummary } from "../api/list";
import { StatusBadge } from "../design/Badge";
import { t } from "../i18n";
import { listName } from "../i18n/names";
import { blockingChecks, branchOf, headCount, revisionNote } from "../periods/progress";

/** Long enough for someone who glances up now and then, and for a few pages to turn. */
const freshFor = 45_000;

export function WallRow({ list, names, now }: { list: ListSummary; names: string[]; now: number }) {
  const { status, revision } = list;
  const name = listName(list);
  const branch = branchOf(list);
  const fresh = now - Date.parse(list.changed.time) < freshFor;
  const blocking = blockingChecks(list);
  const note = revisionNote(list);
  return (
    <div className={fresh ? "wall-row fresh" : "wall-row"} role="row">
      <div role="rowheader">
        <p className={name.length > 20 ? "wall-name long" : "wall-name"}>{name}</p>
        <p className="wall-note">
          {branch && <span>{branch}</span>}
          {fresh && (
            <span className="tone-accent">
              <Sparkle />
              {t("wall.fresh")}
            </span>
          )}
        </p>
      </div>
      <div role="cell">
        <StatusBadge status={status} revision={revision} />
        <p className="wall-note">
          {note && <span>{note}</span>}
          {blocking > 0 && (
            <span className="tone-bad">
              <OctagonAlert />
              {t("periods.blocking", { count: blocking })}
            </span>
          )}
        </p>
      </div>
      <p role="cell" className="wall-supervisor">
        {list.supervisor}
      </p>
      <p role="cell" className="wall-persons">
        {headCount(list)}
      </p>
      <div role="cell" className="wall-work">
        <p className="wall-excerpt">{list.excerpt}</p>
        {names.length > 0 && (
          <p className="wall-note">
            <span className="tone-accent">
              <PencilLine />
              {names.join(", ")}
            </span>
          </p>
        )}
      </div>
    </div>
  );
}
