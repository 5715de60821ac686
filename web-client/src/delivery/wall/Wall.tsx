import { Unplug } from "lucide-react";
import type { ReactNode } from "react";
import { useSearchParams } from "wouter";
import type { ViewName, WallView } from "../../api/wall";
import { t } from "../../i18n";
import { headCount, progressOf } from "../../planning/periods/progress";
import { formatDuration, formatTime } from "../../time/format";
import { BoardScene } from "./BoardScene";
import { ChangesScene } from "./ChangesScene";
import { ListScene } from "./ListScene";
import { OverviewScene } from "./OverviewScene";
import { useTurning, type SceneProps } from "./useTurning";
import { useUnattended } from "./useUnattended";
import "./wall.css";
import { WallControls } from "./WallControls";
import { WallHeader } from "./WallHeader";

/** The server's time, and when it was last heard if it has been lost since. */
export interface ServerClock {
  now: number;
  lostSince: number | null;
}

interface Props {
  view: WallView;
  clock: ServerClock;
  /** What it turns between, unless its address chooses with `show`. */
  usual: readonly ViewName[];
  /** More controls. */
  children?: ReactNode;
}

export function Wall({ view, clock: { now, lostSince }, usual, children }: Props) {
  useUnattended(lostSince === null);
  const asked = useSearchParams()[0].get("show")?.split(",");
  const chosen = view.views.filter((name) => asked?.includes(name));
  const showing = chosen.length > 0 ? chosen : usual;
  const scenes = scenesOf(view, showing);
  const turning = useTurning(scenes);
  const progress = progressOf(view.lists);
  const unreceived = view.lists.filter((list) => list.awaitsReceipt).length;
  const zone = view.timeZone;
  return (
    <main className={lostSince === null ? "wall" : "wall stale"}>
      <WallHeader view={view} now={now} />
      {lostSince !== null && (
        <p className="wall-lost">
          <Unplug />
          <strong role="alert">{t("wall.lost")}</strong>
          {t("wall.age", { time: formatTime(lostSince, zone), age: formatDuration(now - lostSince) })}
        </p>
      )}
      <div className="wall-scene">
        {scenes.length > 0 ? (
          <Scene
            key={turning.scene}
            name={turning.scene}
            view={view}
            now={now}
            page={turning.page}
            onPages={turning.setPages}
          />
        ) : (
          <p className="wall-empty">{t(whyEmpty(view))}</p>
        )}
      </div>
      <footer>
        <p>
          {t(view.drafts ? "wall.working" : "wall.inForce", {
            approved: progress.approved,
            total: progress.lists.length,
            persons: headCount(progress),
          })}
          {unreceived > 0 && ` · ${t("wall.unreceived", { count: unreceived })}`}
        </p>
        <WallControls turning={turning} offered={view.views} showing={showing}>
          {children}
        </WallControls>
      </footer>
    </main>
  );
}

/** A view that has nothing to show takes no turn. */
function scenesOf({ lists, unassigned, changes }: WallView, showing: readonly ViewName[]): string[] {
  return showing.flatMap((name) => {
    if (name === "lists") return lists.filter(({ sheet }) => sheet).map(({ list }) => `lists/${list}`);
    const racks = lists.filter(({ status }) => status !== "withdrawn").length + unassigned.length;
    return { overview: lists.length, board: racks, changes: changes.length }[name] > 0 ? [name] : [];
  });
}

function whyEmpty({ period, drafts, lists }: WallView) {
  if (period === null) return "wall.noPeriod";
  if (lists.length > 0) return "wall.nothing";
  return drafts ? "periods.noLists" : "periods.noneApproved";
}

function Scene({ name, ...props }: SceneProps & { name: string }) {
  if (name === "overview") return <OverviewScene {...props} />;
  if (name === "board") return <BoardScene {...props} />;
  if (name === "changes") return <ChangesScene {...props} />;
  const list = props.view.lists.find((each) => name === `lists/${each.list}`);
  return list?.sheet && <ListScene {...props} list={list} sheet={list.sheet} />;
}
