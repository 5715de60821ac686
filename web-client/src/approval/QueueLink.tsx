import { Signature } from "lucide-react";
import type { Incident } from "../api/incident";
import { pagePath } from "../api/paths";
import { LinkButton } from "../design/Button";
import { t } from "../i18n";
import "./approval.css";

export const QUEUE_PATH = "/signing";

export function isSigner({ roles, approvers, initiallers }: Incident): boolean {
  return roles.some((role) => approvers.includes(role) || initiallers.includes(role));
}

/** How many lists wait for this person, for the top bar. Nothing while none does. */
export function QueueLink({ incident }: { incident: Incident | null }) {
  if (!incident?.waiting.length) return null;
  return (
    <LinkButton variant="quiet" className="queue-link" href={pagePath(incident.incident) + QUEUE_PATH}>
      <Signature />
      {t("approval.count", { count: incident.waiting.length })}
    </LinkButton>
  );
}
