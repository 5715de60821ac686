import type { Effort } from "../../api/audit";
import { t } from "../../i18n";
import { formatHours, minutesOf } from "./effort";

export const effortColumns = () => [
  { label: t("trail.hours"), className: "number hours" },
  { label: t("trail.unapproved"), className: "number hours optional" },
];

/** A total that leaves out an unknown head count is marked as a lower bound. */
export function EffortCells({ effort }: { effort: Effort }) {
  const { draftedMinutes, uncounted } = effort;
  return (
    <>
      <td className="number" title={uncounted > 0 ? t("trail.leftOut", { count: uncounted }) : undefined}>
        {uncounted > 0 && "≥ "}
        {formatHours(minutesOf(effort))}
      </td>
      <td className="number optional muted">{draftedMinutes > 0 && formatHours(draftedMinutes)}</td>
    </>
  );
}
