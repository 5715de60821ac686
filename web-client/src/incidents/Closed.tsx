import { Lock } from "lucide-react";
import type { Incident } from "../api/incident";
import { Badge } from "../design/Badge";
import { Notice } from "../design/Notice";
import { t } from "../i18n";

interface Props {
  incident: Pick<Incident, "status"> | null;
}

/** Says why nothing can be changed. Nothing while the incident is open. */
export function ClosedNotice({ incident }: Props) {
  if (incident === null || incident.status === "open") return null;
  return <Notice tone="warn">{t(`incidents.readOnly.${incident.status}`)}</Notice>;
}

export function ClosedBadge({ incident }: Props) {
  if (incident === null || incident.status === "open") return null;
  return (
    <Badge tone="warn">
      <Lock />
      {t(`incidents.status.${incident.status}`)}
    </Badge>
  );
}
