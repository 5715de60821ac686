import type { ReactNode } from "react";
import { Link } from "wouter";
import type { Incident } from "../api/incident";
import { Notice } from "../design/Notice";
import { t } from "../i18n";
import { IncidentFrame } from "../incidents/IncidentFrame";
import { LiveIncident } from "../incidents/Live";
import { auditPath, useParameters } from "./address";
import "./audit.css";

const SCREENS = ["replay", "history", "compare", "hours"] as const;

interface Props {
  incident: string;
  screen: (typeof SCREENS)[number];
  actions?: ReactNode;
  children: (incident: Incident) => ReactNode;
}

/** The screens that look back on an incident. The period and the list go along from one to the next. */
export function AuditFrame({ incident: id, screen, actions, children }: Props) {
  const { period, list } = useParameters();
  return (
    <LiveIncident incident={id}>
      {(incident) => (
        <IncidentFrame incident={incident} tab="history" actions={incident.may.includes("read") && actions}>
          {incident.may.includes("read") ? (
            <>
              <nav className="segments audit-screens" aria-label={t("history.title")}>
                {SCREENS.map((each) => (
                  <Link
                    key={each}
                    href={auditPath(id, each, { period, list })}
                    aria-current={each === screen && "page"}
                  >
                    {t(`audit.screen.${each}`)}
                  </Link>
                ))}
              </nav>
              {children(incident)}
            </>
          ) : (
            <Notice>{t("audit.notForYou")}</Notice>
          )}
        </IncidentFrame>
      )}
    </LiveIncident>
  );
}
