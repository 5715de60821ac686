import { parseDate, toCalendarDateTime, toZoned } from "@internationalized/date";
import type { WallTime } from "./format";

/** Reads `0600`, `600`, `6:00`, `6` and `2400`, and gives four digits. Null for anything that is not a time. */
export function parseTime(typed: string): string | null {
  const match = /^(\d{1,2})(?:[:.h]?(\d{2}))?$/.exec(typed.trim());
  if (!match) return null;
  const [, hour = "", minute = "00"] = match;
  const time = hour.padStart(2, "0") + minute;
  return minute < "60" && time <= "2400" ? time : null;
}

/**
 * The instant at which clocks in `zone` show this day and time: the first, where they show it twice. Null when the
 * day or time cannot be read, or when the clocks skip it on going forward.
 */
export function toInstant(wall: WallTime, zone: string): string | null {
  const time = parseTime(wall.time);
  const day = parseDay(wall.day);
  if (time === null || day === null) return null;
  const wanted = toCalendarDateTime(day).add({ hours: +time.slice(0, 2), minutes: +time.slice(2) });
  const zoned = toZoned(wanted, zone, "compatible");
  // A day still ends where the clocks skip midnight itself.
  const exists = time === "2400" || toCalendarDateTime(zoned).compare(wanted) === 0;
  return exists ? zoned.toAbsoluteString().replace(".000Z", "Z") : null;
}

const REST_OF_MINUTE_MS = 59_999;

/** The last instant of that minute, since "at 1432" takes in all that is stamped 1432. */
export function toLastInstant(wall: WallTime, zone: string): string | null {
  const first = toInstant(wall, zone);
  return first && new Date(Date.parse(first) + REST_OF_MINUTE_MS).toISOString();
}

function parseDay(day: string) {
  try {
    const date = parseDate(day);
    return date.toString() === day ? date : null;
  } catch {
    return null;
  }
}
