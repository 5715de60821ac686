import type { Period } from "../../api/incident";
import { wallTime, type WallTime } from "../../time/format";
import { parseTime } from "../../time/parse";

const DAY = 24 * 60;
/** Shifts whose starts are no further apart than this are the same shift. */
const SAME_SHIFT = 4 * 60;

const minutes = (time: string) => Number(time.slice(0, 2)) * 60 + Number(time.slice(2));

/** Day from day and night from night: the latest earlier period that began at about this hour, else the latest. */
export function likeliestSource(periods: readonly Period[], start: WallTime, zone: string): Period | undefined {
  const time = parseTime(start.time);
  if (time === null) return periods.at(-1);
  const earlier = periods
    .map((period) => ({ period, began: wallTime(period.from, zone) }))
    .filter(({ began }) => began.day + began.time < start.day + time);
  const sameShift = earlier.findLast(({ began }) => {
    const apart = Math.abs(minutes(began.time) - minutes(time));
    return Math.min(apart, DAY - apart) <= SAME_SHIFT;
  });
  return (sameShift ?? earlier.at(-1))?.period ?? periods.at(-1);
}
