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

/** How many lists wait for this person, for the top bar and the table of incidents. Nothing while none does. */
export function QueueLink({ incident }: { incident: Incident | null }) {
  if (!incident?.waiting.length) return null;
  const count = incident.waiting.length;
  return (
    <LinkButton variant="quiet" className="queue-link" href={pagePath(incident.incident) + QUEUE_PATH}>
      <Signature />
      <span className="optional-word">{t("approval.count", { count })}</span>
      <span className="bare-count" aria-hidden>
        {t("periods.count", { count })}
      </span>
    </LinkButton>
  );
}
