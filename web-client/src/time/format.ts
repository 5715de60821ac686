import { DateFormatter, fromDate, toCalendarDate } from "@internationalized/date";
import { locale, t } from "../i18n/messages";

/** An ISO instant, or milliseconds since 1970. */
type Instant = string | number;

/** What a clock and a calendar in the incident's zone show: `2026-07-14` and `0600`. */
export interface WallTime {
  day: string;
  time: string;
}

const twoDigits = (value: number) => String(value).padStart(2, "0");

export function wallTime(instant: Instant, zone: string): WallTime {
  const local = fromDate(new Date(instant), zone);
  return { day: toCalendarDate(local).toString(), time: twoDigits(local.hour) + twoDigits(local.minute) };
}

/** The same for the end of a span, where midnight is 2400 of the day that ends. */
export function endWallTime(instant: Instant, zone: string): WallTime {
  const wall = wallTime(instant, zone);
  return wall.time === "0000" ? { day: wallTime(new Date(instant).getTime() - 60_000, zone).day, time: "2400" } : wall;
}

const dayStyles = {
  short: { weekday: "short", month: "short", day: "numeric" },
  long: { weekday: "long", year: "numeric", month: "long", day: "numeric" },
  full: { year: "numeric", month: "short", day: "numeric" },
} as const;

/** `2026-07-14` as "Tue, Jul 14" or "Jul 14, 2026". */
export function formatDay(day: string, style: keyof typeof dayStyles = "short"): string {
  const format = new DateFormatter(locale, { timeZone: "UTC", ...dayStyles[style] });
  return format.format(new Date(`${day}T00:00:00Z`));
}

/** "0600" */
export function formatTime(instant: Instant, zone: string): string {
  return wallTime(instant, zone).time;
}

/** "0600:07" */
export function formatTimeToSecond(instant: Instant, zone: string): string {
  return `${formatTime(instant, zone)}:${twoDigits(new Date(instant).getUTCSeconds())}`;
}

/** "Tue, Jul 14 at 0600" */
export function formatDayAndTime(instant: Instant, zone: string): string {
  return spell(wallTime(instant, zone));
}

/** "Jul 14, 2026 at 0600", for what may be read years later. */
export function formatDateAndTime(instant: Instant, zone: string): string {
  const { day, time } = wallTime(instant, zone);
  return t("common.dayAndTime", { day: formatDay(day, "full"), time });
}

/** "Tue, Jul 14 at 0600 – 1800". The end's day is given only when it differs. */
export function formatSpan(span: { from: Instant; to: Instant }, zone: string): string {
  const [from, to] = [wallTime(span.from, zone), endWallTime(span.to, zone)];
  if (to.day === from.day) return t("common.sameDay", { day: formatDay(from.day), from: from.time, to: to.time });
  return t("common.span", { from: spell(from), to: spell(to) });
}

function spell({ day, time }: WallTime): string {
  return t("common.dayAndTime", { day: formatDay(day), time });
}

/** Only for what belongs to no incident, such as when a link expires. */
export function browserZone(): string {
  return Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/** "2 d 4 h", "3 h 12 min" or "12 min", rounded up so that time left never reads as none. */
export function formatDuration(milliseconds: number): string {
  const total = Math.ceil(Math.abs(milliseconds) / 60_000);
  const [days, hours, minutes] = [Math.floor(total / 1440), Math.floor(total / 60) % 24, total % 60];
  if (days > 0) return t("common.days", { days, hours });
  return hours > 0 ? t("common.hours", { hours, minutes }) : t("common.minutes", { minutes });
}
