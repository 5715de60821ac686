import { CircleArrowRight, CircleDot } from "lucide-react";
import type { Period } from "../../api/incident";
import { Badge } from "../../design/Badge";
import { t } from "../../i18n";
import { phaseOf } from "./schedule";

export function PhaseBadge({ period, periods, now }: { period: Period; periods: Period[]; now: number }) {
  const phase = phaseOf(period, periods, now);
  if (!phase) return null;
  return (
    <Badge tone={phase === "current" ? "good" : "accent"}>
      {phase === "current" ? <CircleDot /> : <CircleArrowRight />}
      {t(`periods.${phase}`)}
    </Badge>
  );
}
