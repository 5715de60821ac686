import type { Incident, Period } from "../../api/incident";
import type { Check } from "../../api/list";

export const isOutOfStep = ({ checks }: { checks: readonly Check[] }) =>
  checks.some(({ code }) => code === "out-of-step");

/** Nobody should be urged to correct last week's plan. The latest period always counts, as in an exercise set in the past. */
export function stillMatters(period: Period, { periods }: Incident, now: number): boolean {
  return Date.parse(period.to) > now || periods.at(-1)?.period === period.period;
}
