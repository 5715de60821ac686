import { parseDate } from "@internationalized/date";
import type { Period, Schedule } from "../../api/incident";
import { t } from "../../i18n";
import { endWallTime, wallTime, type WallTime } from "../../time/format";
import { toInstant } from "../../time/parse";

const day = 86_400_000;

/** A schedule as it is typed, in the incident's zone. A deadline with no time is none. */
export interface ScheduleDraft {
  name: string;
  from: WallTime;
  to: WallTime;
  deadline: WallTime;
}

export function draftOf({ name, from, to, deadline }: Schedule, zone: string): ScheduleDraft {
  const start = wallTime(from, zone);
  return {
    name,
    from: start,
    to: endWallTime(to, zone),
    deadline: deadline ? endWallTime(deadline, zone) : { day: start.day, time: "" },
  };
}

/** Null while a time cannot be read. A time left as in `original` keeps its instant, even in an hour that occurs twice. */
export function scheduleOf(draft: ScheduleDraft, zone: string, original?: Schedule): Schedule | null {
  const shown = original && draftOf(original, zone);
  const instant = (field: "from" | "to" | "deadline") =>
    shown?.[field].day === draft[field].day && shown[field].time === draft[field].time
      ? original?.[field]
      : toInstant(draft[field], zone);
  const [from, to, deadline = null] = [instant("from"), instant("to"), instant("deadline")];
  if (!from || !to || (deadline === null && draft.deadline.time.trim() !== "")) return null;
  return { name: draft.name, from, to, deadline };
}

/** The period that the next one will resemble: the one before last where days and nights alternate, else the last. */
export function modelForNext(periods: Period[]): Period | undefined {
  const [last, before] = [periods.at(-1), periods.at(-2)];
  // Short of a day by more than a clock change.
  const alternate = last && before && Date.parse(last.from) - Date.parse(before.from) < day * 0.9;
  return alternate ? before : last;
}

/** The model's hours on the next free day, or the coming 0600 to 1800 for an incident's first period. */
export function suggestNext(model: Period | undefined, zone: string, now: number): ScheduleDraft {
  if (!model) {
    const today = wallTime(now, zone);
    const first = later(today, today.time < "0600" ? 0 : 1).day;
    const at = (time: string) => ({ day: first, time });
    return { name: t("periods.firstName"), from: at("0600"), to: at("1800"), deadline: at("") };
  }
  const { name, from, to, deadline } = draftOf(model, zone);
  const days = Math.max(1, Math.round((Date.parse(model.to) - Date.parse(model.from)) / day));
  const counted = /^\D*\d+\D*$/.test(name);
  return {
    name: counted ? name.replace(/\d+/, (count) => String(Number(count) + 1)) : "",
    from: later(from, days),
    to: later(to, days),
    deadline: later(deadline, days),
  };
}

function later(wall: WallTime, days: number): WallTime {
  return { ...wall, day: parseDate(wall.day).add({ days }).toString() };
}

/** Periods may overlap, so several can be current. `periods` are in order of their start. */
export function phaseOf(period: Period, periods: Period[], now: number): "current" | "next" | null {
  if (Date.parse(period.from) <= now) return now < Date.parse(period.to) ? "current" : null;
  return periods.find(({ from }) => Date.parse(from) > now)?.period === period.period ? "next" : null;
}
