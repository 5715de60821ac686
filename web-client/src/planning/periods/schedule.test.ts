import { expect, test } from "vitest";
import type { Period } from "../../api/incident";
import { draftOf, modelForNext, phaseOf, scheduleOf, suggestNext } from "./schedule";

const zone = "America/Denver";
const period = (name: string, from: string, to: string, deadline: string | null = null): Period => ({
  period: name,
  name,
  from,
  to,
  deadline,
});
const day1 = period("Day 1", "2026-07-14T12:00:00Z", "2026-07-15T00:00:00Z", "2026-07-14T04:00:00Z");
const night1 = period("Night 1", "2026-07-15T00:00:00Z", "2026-07-15T12:00:00Z");
const day2 = period("Day 2", "2026-07-15T12:00:00Z", "2026-07-16T00:00:00Z", "2026-07-15T04:00:00Z");

function next(periods: Period[], now = "2026-07-14T08:00:00Z") {
  const schedule = scheduleOf(suggestNext(modelForNext(periods), zone, Date.parse(now)), zone);
  return { period: schedule?.name, ...schedule };
}

test("the_first_period_is_the_coming_day_shift", () => {
  expect(next([])).toEqual({ ...day1, deadline: null });
  expect(next([], "2026-07-15T03:00:00Z")).toMatchObject({ from: day2.from, to: day2.to });
});

test("the_next_period_repeats_the_last_with_its_deadline", () => {
  expect(next([day1])).toEqual(day2);
});

test("days_and_nights_alternate", () => {
  expect(next([day1, night1])).toEqual(day2);
  expect(next([day1, night1, day2])).toMatchObject({ name: "Night 2", from: day2.to });
});

test("the_next_period_keeps_its_hours_across_a_clock_change", () => {
  const saturday = period("Day 9", "2026-10-31T12:00:00Z", "2026-11-01T13:00:00Z");
  expect(next([saturday])).toMatchObject({ name: "Day 10", from: saturday.to, to: "2026-11-02T13:00:00Z" });
});

test("renaming_a_period_moves_no_time_in_an_hour_that_occurs_twice", () => {
  const second0130 = period("Night", "2026-11-01T08:30:00Z", "2026-11-01T13:00:00Z");
  expect(scheduleOf({ ...draftOf(second0130, zone), name: "Late" }, zone, second0130)).toMatchObject({
    name: "Late",
    from: second0130.from,
  });
});

test("an_unreadable_deadline_is_not_dropped_silently", () => {
  expect(scheduleOf({ ...draftOf(day1, zone), deadline: { day: "2026-07-13", time: "late" } }, zone)).toBeNull();
});

test("a_period_is_current_from_its_start_until_just_before_its_end", () => {
  const all = [day1, night1, day2];
  expect(all.map((each) => phaseOf(each, all, Date.parse(day1.from)))).toEqual(["current", "next", null]);
  expect(all.map((each) => phaseOf(each, all, Date.parse(day1.to)))).toEqual([null, "current", "next"]);
});
