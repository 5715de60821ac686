import fc from "fast-check";
import { expect, test } from "vitest";
import { endWallTime, formatDuration, formatSpan, wallTime } from "./format";
import { parseTime, toInstant } from "./parse";

const denver = "America/Denver";

test.each([
  ["0600", "0600"],
  ["600", "0600"],
  ["6:00", "0600"],
  [" 6 ", "0600"],
  ["18h30", "1830"],
  ["0000", "0000"],
  ["2400", "2400"],
])("a_time_can_be_typed_as_%s", (typed, time) => expect(parseTime(typed)).toBe(time));

test.each(["", "2401", "2500", "0660", "6:5", "6 pm", "06000", "-100"])("'%s'_is_not_a_time", (typed) =>
  expect(parseTime(typed)).toBeNull(),
);

test("a_period_that_ends_at_midnight_shows_2400_of_the_day_that_ends", () => {
  const span = { from: "2026-07-14T18:00:00Z", to: "2026-07-15T06:00:00Z" };
  expect(formatSpan(span, denver)).toBe("Tue, Jul 14 at 1200 – 2400");
  expect(formatSpan(span, "Asia/Tokyo")).toBe("Wed, Jul 15 at 0300 – 1500");
  expect(formatSpan(span, "UTC")).toBe("Tue, Jul 14 at 1800 – Wed, Jul 15 at 0600");
  expect(toInstant({ day: "2026-07-14", time: "2400" }, denver)).toBe(span.to);
});

test("a_time_that_the_clocks_skip_is_refused", () => {
  expect(toInstant({ day: "2026-03-08", time: "0230" }, denver)).toBeNull();
  expect(toInstant({ day: "2026-03-08", time: "0300" }, denver)).toBe("2026-03-08T09:00:00Z");
});

test("a_time_that_occurs_twice_is_the_first", () => {
  expect(toInstant({ day: "2026-11-01", time: "0130" }, denver)).toBe("2026-11-01T07:30:00Z");
});

test("a_day_ends_even_where_the_clocks_skip_midnight", () => {
  expect(toInstant({ day: "2026-03-07", time: "2400" }, "America/Havana")).toBe("2026-03-08T05:00:00Z");
});

test.each(["", "2026-02-30", "2026-13-01", "0000-01-01", "14/07/2026"])("'%s'_is_not_a_day", (day) =>
  expect(toInstant({ day, time: "0600" }, denver)).toBeNull(),
);

test("what_is_shown_reads_back_as_the_same_wall_time", () => {
  const quarterHours = fc.integer({ min: 0, max: 400_000 }).map((count) => Date.UTC(2017, 0) + count * 900_000);
  const zones = fc.constantFrom(denver, "America/Sao_Paulo", "Asia/Kathmandu", "Australia/Lord_Howe");
  fc.assert(
    fc.property(quarterHours, zones, fc.constantFrom(wallTime, endWallTime), (instant, zone, show) => {
      const shown = show(instant, zone);
      expect(show(toInstant(shown, zone) ?? NaN, zone)).toEqual(shown);
    }),
    { seed: 204, numRuns: 500 },
  );
});

test("time_left_is_rounded_up", () => {
  expect([1, 3_600_000, 11_520_000, 187_200_000].map(formatDuration)).toEqual([
    "1 min",
    "1 h",
    "3 h 12 min",
    "2 d 4 h",
  ]);
});
