import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { describeProblem, t } from "../i18n";
import type { Tone } from "./Badge";
import "./signs.css";

const icons = { neutral: Info, accent: Info, good: CircleCheck, warn: TriangleAlert, bad: CircleAlert };

export function Notice({
  tone = "neutral",
  action,
  children,
}: {
  tone?: Tone;
  action?: ReactNode;
  children: ReactNode;
}) {
  const Icon = icons[tone];
  return (
    <div className={`notice tone-${tone}`} role={tone === "bad" ? "alert" : "status"}>
      <Icon />
      <div className="notice-text">{children}</div>
      {action}
    </div>
  );
}

/** Shows nothing while `problem` is null or undefined. */
export function ProblemNotice({ problem, action }: { problem: unknown; action?: ReactNode }) {
  if (problem === null || problem === undefined) return null;
  return (
    <Notice tone="bad" action={action}>
      {describeProblem(problem)}
    </Notice>
  );
}

/** What a screen shows when it has nothing: `children` says what to do next. */
export function EmptyState({ title, action, children }: { title: string; action?: ReactNode; children: ReactNode }) {
  return (
    <div className="empty-state">
      <h2>{title}</h2>
      <p className="muted">{children}</p>
      {action && <div className="cluster">{action}</div>}
    </div>
  );
}

export function Loading() {
  return (
    <p className="loading muted" role="status">
      {t("common.loading")}
    </p>
  );
}
