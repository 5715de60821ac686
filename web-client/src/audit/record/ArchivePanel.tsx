import { Download } from "lucide-react";
import { useEffect, useState } from "react";
import { newId } from "../../api/ids";
import { apiPath } from "../../api/paths";
import { refresh } from "../../api/queries";
import { Button } from "../../design/Button";
import { Notice, ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import { checkpointsPath } from "./Checkpoints";
import { Panel } from "./Panel";
import { TaskProgress } from "./TaskProgress";
import { isOver, useTask } from "./useTask";

/** The browser saves the zip itself, since it can be far larger than a page may hold. */
export function ArchivePanel({ incident, fingerprint }: { incident: string; fingerprint?: string }) {
  const [id, setId] = useState<string | null>(null);
  const task = useTask(id);
  const running = task !== null && !isOver(task);
  const done = task?.state === "done";
  useEffect(() => {
    if (done) void refresh(checkpointsPath(incident));
  }, [done, incident]);

  function download() {
    const next = newId();
    const href = `${apiPath(incident)}/archive?task=${next}`;
    Object.assign(document.createElement("a"), { href, download: "" }).click();
    setId(next);
  }
  return (
    <Panel title={t("record.archive.title")} text={t("record.archive.text")}>
      <div>
        <Button isPending={running} onPress={download}>
          <Download />
          {t("record.archive.submit")}
        </Button>
      </div>
      {running && <TaskProgress task={task} />}
      <ProblemNotice problem={task?.problem} />
      {task?.state === "stopped" && !task.problem && <Notice tone="warn">{t("record.archive.stopped")}</Notice>}
      {done && (
        <Notice tone="good">
          <p>{t("record.archive.done")}</p>
          <code className="command">{t("record.archive.command", { key: fingerprint ?? "…" })}</code>
        </Notice>
      )}
    </Panel>
  );
}
