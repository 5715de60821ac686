import { useCallback, useState } from "react";

/** How many rows and columns fit in `frame`, whose `--row` and `--column` are their least sizes in ems. */
export function useRoom() {
  const [room, setRoom] = useState({ rows: 1, columns: 1 });
  const frame = useCallback((element: HTMLElement | null) => {
    if (!element) return;
    const measure = () => {
      const style = getComputedStyle(element);
      const fit = (length: number, least: string) =>
        Math.floor(length / (parseFloat(style.getPropertyValue(least)) * parseFloat(style.fontSize))) || 1;
      setRoom({ rows: fit(element.clientHeight, "--row"), columns: fit(element.clientWidth, "--column") });
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [room, frame] as const;
}
