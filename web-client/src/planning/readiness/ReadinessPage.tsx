import { Send, Signature } from "lucide-react";
import { useState } from "react";
import type { Incident } from "../../api/incident";
import type { ListSummary, Overview } from "../../api/list";
import { pagePath } from "../../api/paths";
import { QUEUE_PATH } from "../../approval/QueueLink";
import { isReady, SubmitReady } from "../../approval/SubmitReady";
import { Button, LinkButton } from "../../design/Button";
import { EmptyState, Notice } from "../../design/Notice";
import { t, word } from "../../i18n";
import { listName } from "../../i18n/names";
import { LivePeriod } from "../../incidents/Live";
import { useNow } from "../../time/useNow";
import { OutOfStepNotice } from "../facts/OutOfStepNotice";
import { PeriodFrame } from "../periods/PeriodFrame";
import { progressOf } from "../periods/progress";
import { Summary } from "../periods/Summary";
import { AdviceGroup, Findings, Lines, Stage } from "./Lines";
import { obstaclesOf } from "./obstacles";
import "./readiness.css";

interface Props {
  incident: Incident;
  overview: Overview;
}

export default function ReadinessPage(ids: { incident: string; period: string }) {
  return (
    <LivePeriod {...ids}>
      {(incident, overview) => (
        <PeriodFrame incident={incident} overview={overview} tab="readiness">
          {progressOf(overview.lists).lists.length > 0 ? (
            <Readiness incident={incident} overview={overview} />
          ) : (
            <EmptyState title={t("periods.noLists")}>{t("readiness.noLists")}</EmptyState>
          )}
        </PeriodFrame>
      )}
    </LivePeriod>
  );
}

/** What stands between the period and its approval, in the order in which it is dealt with. */
function Readiness({ incident, overview }: Props) {
  const [submitting, setSubmitting] = useState(false);
  const now = useNow();
  const { blocking, advice, commented, unsubmitted, unsigned } = obstaclesOf(overview.lists);
  const submit = incident.may.includes("edit") && unsubmitted.some(isReady) && (
    <Button variant="primary" onPress={() => setSubmitting(true)}>
      <Send />
      {t("approval.submitAll")}
    </Button>
  );
  const sign = incident.waiting.some(({ period }) => period === overview.period) && (
    <LinkButton variant="primary" href={pagePath(incident.incident) + QUEUE_PATH}>
      <Signature />
      {t("readiness.sign")}
    </LinkButton>
  );
  return (
    <>
      <Summary overview={overview} zone={incident.timeZone} now={now} />
      {unsubmitted.length + unsigned.length === 0 && <Notice tone="good">{t("readiness.approved")}</Notice>}
      <OutOfStepNotice incident={incident} overview={overview} />
      <Stage name="blocking" tone="bad" count={blocking.length}>
        <Findings overview={overview} findings={blocking} />
      </Stage>
      <Stage name="advice" tone="warn" count={advice.reduce((sum, [, findings]) => sum + findings.length, 0)}>
        {advice.map(([code, findings]) => (
          <AdviceGroup key={code} code={code} overview={overview} findings={findings} />
        ))}
      </Stage>
      {commented.length > 0 && (
        <Stage name="comments" tone="warn" count={commented.reduce((sum, { comments }) => sum + comments.open, 0)}>
          <Lines
            overview={overview}
            lines={commented.map((list) => ({ list, text: t("readiness.comments", { count: list.comments.open }) }))}
          />
        </Stage>
      )}
      <Stage name="unsubmitted" tone="neutral" count={unsubmitted.length} action={submit}>
        <Lines overview={overview} lines={unsubmitted.map((list) => ({ list, text: whyUnsubmitted(list) }))} />
      </Stage>
      <Stage name="unsigned" tone="accent" count={unsigned.length} action={sign}>
        <Lines overview={overview} lines={unsigned.map((list) => ({ list, text: whyUnsigned(list, overview) }))} />
      </Stage>
      {submitting && <SubmitReady incident={incident} overview={overview} onClose={() => setSubmitting(false)} />}
    </>
  );
}

function whyUnsubmitted(list: ListSummary): string {
  if (list.returned) return t("approval.returned", { reason: list.returned.reason });
  if (!isReady(list)) return t("readiness.blocked");
  return list.revision > 0 ? t("readiness.correction", { revision: list.revision }) : t("readiness.ready");
}

/** A list that has all its signatures still waits for those that a move has tied to it. */
function whyUnsigned({ awaiting, tiedTo }: ListSummary, { lists }: Overview): string {
  if (awaiting.length > 0)
    return t("readiness.awaits", { roles: awaiting.map((role) => word("roles", role)).join(", ") });
  return t("readiness.tied", {
    names: lists
      .filter(({ list }) => tiedTo.includes(list))
      .map(listName)
      .join(", "),
  });
}
