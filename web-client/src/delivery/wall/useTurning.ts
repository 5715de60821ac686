import { useEffect, useEffectEvent, useLayoutEffect, useState } from "react";
import type { WallView } from "../../api/wall";

const PAGE_MS = 12_000;

/** What every scene is given. It says how many pages it needs, and shows the one asked for. */
export interface SceneProps {
  view: WallView;
  now: number;
  page: number;
  onPages: (pages: number) => void;
}

/** Turns through the pages of each scene in turn. A scene is known by its key, so that a new one moves nothing. */
export function useTurning(scenes: readonly string[]) {
  const [place, setPlace] = useState({ scene: "", index: 0, page: 0 });
  const [pages, setPages] = useState(1);
  const [paused, setPaused] = useState(false);
  const index = scenes.includes(place.scene) ? scenes.indexOf(place.scene) : place.index % scenes.length;
  const page = Math.min(place.page, pages - 1);
  const next = page + 1 < pages ? index : (index + 1) % scenes.length;
  const [nextScene, nextPage] = [scenes[next] ?? "", page + 1 < pages ? page + 1 : 0];
  const turns = scenes.length > 1 || pages > 1;

  // A new picture must not put the turn off, or a busy wall would never turn.
  const turn = () => setPlace({ scene: nextScene, index: next, page: nextPage });
  const onTime = useEffectEvent(turn);
  useEffect(() => {
    if (paused || !turns) return;
    const timer = setTimeout(() => onTime(), PAGE_MS);
    return () => clearTimeout(timer);
  }, [paused, turns, place]);

  return {
    scene: scenes[index] ?? "",
    page,
    pages,
    setPages,
    turns,
    turn,
    paused,
    togglePause: () => setPaused(!paused),
  };
}

export type Turning = ReturnType<typeof useTurning>;

/** Cuts `items` into the fewest pages that hold them, evenly filled so that none is left nearly empty. */
export function usePages<Item>(items: readonly Item[], capacity: number, { page, onPages }: SceneProps) {
  const pages = Math.max(1, Math.ceil(items.length / capacity));
  const size = Math.max(1, Math.ceil(items.length / pages));
  useLayoutEffect(() => onPages(pages), [onPages, pages]);
  return { size, shown: items.slice(page * size, (page + 1) * size) };
}
