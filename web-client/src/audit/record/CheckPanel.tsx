import { useMutation } from "@tanstack/react-query";
import { ShieldCheck } from "lucide-react";
import { get } from "../../api/http";
import { newId } from "../../api/ids";
import { apiPath } from "../../api/paths";
import type { RecordCheck } from "../../api/record";
import { Button } from "../../design/Button";
import { Notice, ProblemNotice } from "../../design/Notice";
import { describeProblem, t } from "../../i18n";
import { Panel } from "./Panel";
import { TaskProgress } from "./TaskProgress";
import { useTask } from "./useTask";

export function CheckPanel({ incident }: { incident: string }) {
  const check = useMutation({
    mutationFn: (task: string) => get<RecordCheck>(`${apiPath(incident)}/record/check?task=${task}`),
  });
  const task = useTask(check.isPending ? check.variables : null);
  return (
    <Panel title={t("record.check.title")} text={t("record.check.text")}>
      <div>
        <Button isPending={check.isPending} onPress={() => check.mutate(newId())}>
          <ShieldCheck />
          {t("record.check.submit")}
        </Button>
      </div>
      {task && <TaskProgress task={task} />}
      <ProblemNotice problem={check.error} />
      {check.data && <Outcome check={check.data} />}
    </Panel>
  );
}

function Outcome({ check }: { check: RecordCheck }) {
  const { whole, position, checkpoints, signedUpTo, unsignedApprovals, findings } = check;
  if (!whole) {
    const keysAlone = findings.every(({ code }) => code === "checkpoint-by-other-key");
    return (
      <Notice tone="bad">
        <p>
          <strong>{t("record.check.broken")}</strong>
        </p>
        {findings.map((finding) => (
          <p key={finding.detail}>{describeProblem(finding)}</p>
        ))}
        <p>{t(keysAlone ? "record.check.ifOtherKey" : "record.check.ifBroken")}</p>
      </Notice>
    );
  }
  return (
    <>
      <Notice tone="good">
        <p>
          <strong>{t("record.check.whole")}</strong>
        </p>
        <p>
          {t("record.check.counts", { events: position, checkpoints })}{" "}
          {position > signedUpTo && t("record.check.unsigned", { count: position - signedUpTo })}
        </p>
      </Notice>
      {unsignedApprovals > 0 && (
        <Notice tone="warn">{t("record.check.unsignedApprovals", { count: unsignedApprovals })}</Notice>
      )}
    </>
  );
}
