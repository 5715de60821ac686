import { useCallback, useEffect, useState } from "react";

const secondsPerPage = 12;

export interface Paging {
  page: number;
  pages: number;
  paused: boolean;
  togglePause: () => void;
  turn: () => void;
}

/** The fewest pages that hold `count` rows, evenly filled so that none is left nearly empty. */
function paginate(count: number, capacity: number): { pages: number; size: number } {
  const pages = Math.max(1, Math.ceil(count / capacity));
  return { pages, size: Math.max(1, Math.ceil(count / pages)) };
}

/** Shows as many of `rows` as fit in `frame`, whose `--row` is a row's least height in ems, and turns the pages. */
export function usePaging<Row>(rows: Row[]) {
  const [capacity, setCapacity] = useState(1);
  const [turns, setTurns] = useState(0);
  const [paused, setPaused] = useState(false);
  const { pages, size } = paginate(rows.length, capacity);
  const page = turns % pages;

  const frame = useCallback((element: HTMLElement | null) => {
    if (!element) return;
    const observer = new ResizeObserver(() => {
      const style = getComputedStyle(element);
      const rowHeight = parseFloat(style.getPropertyValue("--row")) * parseFloat(style.fontSize);
      setCapacity(Math.floor(element.clientHeight / rowHeight) || 1);
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (paused || pages === 1) return;
    const timer = setTimeout(() => setTurns(turns + 1), secondsPerPage * 1000);
    return () => clearTimeout(timer);
  }, [paused, pages, turns]);

  return {
    frame,
    shown: rows.slice(page * size, (page + 1) * size),
    size,
    page,
    pages,
    paused,
    togglePause: () => setPaused(!paused),
    turn: () => setTurns(turns + 1),
  };
}
