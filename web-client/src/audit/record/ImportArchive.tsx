import { useId, useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { request } from "../../api/http";
import { newId } from "../../api/ids";
import { pagePath } from "../../api/paths";
import { FormDialog } from "../../design/Dialog";
import { TextField } from "../../design/fields";
import { t } from "../../i18n";
import { TaskProgress } from "./TaskProgress";
import { useTask } from "./useTask";

export default function ImportArchive({ onClose }: { onClose: () => void }) {
  const field = useId();
  const [file, setFile] = useState<File>();
  const [key, setKey] = useState("");
  const [id, setId] = useState<string | null>(null);
  const task = useTask(id);
  async function send() {
    const query = new URLSearchParams({ task: newId(), ...(key.trim() && { key }) });
    setId(query.get("task"));
    try {
      const { incident } = await request<{ incident: string }>("POST", `/api/archives?${query}`, file);
      navigate(pagePath(incident));
    } finally {
      setId(null);
    }
  }
  return (
    <FormDialog
      title={t("record.import.title")}
      submitLabel={t("record.import.submit")}
      onSubmit={send}
      onClose={onClose}
    >
      <p>{t("record.import.text")}</p>
      <div className="field">
        <label htmlFor={field}>{t("record.import.file")}</label>
        <input
          id={field}
          className="archive-file"
          type="file"
          accept=".zip"
          required
          onChange={({ target }) => setFile(target.files?.[0])}
        />
      </div>
      <TextField
        label={t("record.import.key")}
        description={t("record.import.keyHint")}
        spellCheck="false"
        value={key}
        onChange={setKey}
      />
      {task && <TaskProgress task={task} />}
    </FormDialog>
  );
}
