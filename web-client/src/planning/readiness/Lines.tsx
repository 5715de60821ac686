import { CircleCheck } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Link } from "wouter";
import type { ListSummary, Overview } from "../../api/list";
import { pagePath } from "../../api/paths";
import { Badge, type Tone } from "../../design/Badge";
import { fieldLink } from "../../editor/cells/fieldLink";
import { sentence } from "../../editor/checks/Checks";
import { t, word } from "../../i18n";
import { listName } from "../../i18n/names";
import type { Finding } from "./obstacles";

/** A longer run of one kind of advice starts folded. */
const SHOWN_AT_ONCE = 6;

interface StageProps {
  name: "blocking" | "advice" | "comments" | "unsubmitted" | "unsigned";
  tone: Tone;
  count: number;
  action?: ReactNode;
  children: ReactNode;
}

export function Stage({ name, tone, count, action, children }: StageProps) {
  return (
    <section className="panel readiness-stage" aria-label={t(`readiness.stage.${name}`)}>
      <header className="cluster spread">
        <h2>
          {t(`readiness.stage.${name}`)}{" "}
          {count > 0 ? (
            <Badge tone={tone}>{t("periods.count", { count })}</Badge>
          ) : (
            <Badge tone="good">
              <CircleCheck />
              {t("readiness.none")}
            </Badge>
          )}
        </h2>
        {action}
      </header>
      {count > 0 && children}
    </section>
  );
}

interface FindingsProps {
  overview: Overview;
  findings: readonly Finding[];
}

export function AdviceGroup({ code, ...props }: FindingsProps & { code: string }) {
  const count = props.findings.length;
  const [open, setOpen] = useState(count <= SHOWN_AT_ONCE);
  return (
    <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {word("readiness.kind", code)} <span className="muted">{t("periods.count", { count })}</span>
      </summary>
      {open && <Findings {...props} />}
    </details>
  );
}

export function Findings({ overview, findings }: FindingsProps) {
  const { incident, period } = overview;
  const lines = findings.map(({ list, check }) => {
    const address = { incident, period, list: list.list };
    const href =
      check.code === "empty-attachment"
        ? fieldLink(
            { ...address, attachment: check.field.split("/")[1] },
            check.field.replace(/[^/]+$/, "siteLocation"),
          )
        : fieldLink(address, check.field);
    return { list, text: sentence(check), href };
  });
  return <Lines overview={overview} lines={lines} />;
}

/** Each line leads to its field, or else to its list. */
export function Lines({
  overview,
  lines,
}: {
  overview: Overview;
  lines: readonly { list: ListSummary; text: string; href?: string }[];
}) {
  return (
    <ul className="readiness-lines">
      {lines.map(({ list, text, href = pagePath(overview.incident, overview.period, list.list) }) => (
        <li key={href + text}>
          <Link href={href}>
            <strong>{listName(list)}</strong> <span>{text}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}
