import type { Task } from "../../api/record";
import { t } from "../../i18n";
import "./record.css";

/** How far a long task is in its stage. It has no measure until the server has reported one. */
export function TaskProgress({ task }: { task: Task | null }) {
  const measured = task?.stage ? { stage: task.stage, done: task.done, total: task.total } : null;
  return (
    <label className="task-progress">
      <span className="muted">
        {measured
          ? t(`record.stage.${measured.stage}`, { ...measured, share: measured.done / Math.max(1, measured.total) })
          : t("record.stage.starting")}
      </span>
      <progress value={measured?.done} max={measured?.total} />
    </label>
  );
}
