import type { Effort, ResourceLabel } from "../../api/audit";
import { locale, t } from "../../i18n";

export const minutesOf = ({ approvedMinutes, draftedMinutes }: Effort) => approvedMinutes + draftedMinutes;

export function totalOf(efforts: readonly Effort[]): Effort {
  const sum = (part: keyof Effort) => efforts.reduce((total, effort) => total + effort[part], 0);
  return {
    approvedMinutes: sum("approvedMinutes"),
    draftedMinutes: sum("draftedMinutes"),
    uncounted: sum("uncounted"),
  };
}

export function formatHours(minutes: number): string {
  return (minutes / 60).toLocaleString(locale, { maximumFractionDigits: 2 });
}

/** "1,240 person-hours planned", with what that rests on and what it leaves out. */
export function summaryOf(effort: Effort): string {
  const { draftedMinutes, uncounted } = effort;
  return [
    t("trail.total", { hours: formatHours(minutesOf(effort)) }),
    draftedMinutes > 0 && t("trail.ofWhichDrafted", { hours: formatHours(draftedMinutes) }),
    uncounted > 0 && t("trail.leftOut", { count: uncounted }),
  ]
    .filter(Boolean)
    .join(" ");
}

/** How an address names a resource. */
export function sought({ resource, identifier }: Pick<ResourceLabel, "resource" | "identifier">) {
  return resource ? { resource } : { identifier };
}
