import { expect, test } from "vitest";
import { likeliestSource } from "./source";

const starting = (period: string, from: string) => ({
  period,
  name: "",
  from: `${from}:00-06:00`,
  to: "",
  deadline: null,
});
const periods = [
  starting("day1", "2026-07-14T06:00"),
  starting("night1", "2026-07-14T23:00"),
  starting("day2", "2026-07-15T07:00"),
];
const sourceFor = (day: string, time: string) => likeliestSource(periods, { day, time }, "America/Denver")?.period;

test("a_day_is_carried_from_the_last_day_and_a_night_from_the_last_night", () => {
  expect(sourceFor("2026-07-16", "0600")).toBe("day2");
  expect(sourceFor("2026-07-15", "19:00")).toBe("night1");
  expect(sourceFor("2026-07-16", "0100")).toBe("night1");
});

test("a_period_that_starts_later_is_never_preferred", () => {
  expect(sourceFor("2026-07-15", "0500")).toBe("day1");
});

test("with_no_such_shift_or_no_time_yet_it_is_the_latest", () => {
  expect(sourceFor("2026-07-15", "1400")).toBe("day2");
  expect(sourceFor("2026-07-16", "")).toBe("day2");
});
