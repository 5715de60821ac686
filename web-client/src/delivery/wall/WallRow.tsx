import { OctagonAlert, PencilLine, RadioTower } from "lucide-react";
import type { WallList } from "../../api/wall";
import { StatusBadge } from "../../design/Badge";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { branchOf, headCount, revisionNote } from "../../planning/periods/progress";
import { FreshMark } from "./FreshMark";

export function NotReceived() {
  return (
    <span className="wall-unreceived tone-warn">
      <RadioTower />
      {t("wall.notReceived")}
    </span>
  );
}

export function WallRow({ list, fresh }: { list: WallList; fresh: boolean }) {
  const { status, revision, blocking, editing: names } = list;
  const name = listName(list);
  const branch = branchOf(list);
  const note = revisionNote(list);
  return (
    <div className={fresh ? "wall-row fresh" : "wall-row"} role="row">
      <div role="rowheader">
        <p className={name.length > 20 ? "wall-name long" : "wall-name"}>{name}</p>
        <p className="wall-note">
          {branch && <span>{branch}</span>}
          {fresh && <FreshMark />}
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
      <div role="cell">
        <p className="wall-supervisor">{list.supervisor}</p>
        {list.awaitsReceipt && (
          <p className="wall-note">
            <NotReceived />
          </p>
        )}
      </div>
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
