import { useQuery } from "@tanstack/react-query";
import { useId } from "react";
import { request } from "../api/http";
import { apiPath } from "../api/paths";
import type { ImportReport } from "../api/roster";
import { Button } from "../design/Button";
import { Dialog } from "../design/Dialog";
import { Form } from "../design/Form";
import { Loading, Notice, ProblemNotice } from "../design/Notice";
import { t } from "../i18n";
import { ImportPreview, tally } from "./ImportPreview";

interface Props {
  incident: string;
  file: File;
  onDone: (news: string) => void;
  onClose: () => void;
}

export function ImportDialog({ incident, file, onDone, onClose }: Props) {
  function send(bytes: Blob, dryRun: boolean) {
    const query = new URLSearchParams({ name: file.name, dryRun: String(dryRun) });
    return request<ImportReport>("POST", `${apiPath(incident)}/imports/roster?${query.toString()}`, bytes);
  }
  const { data: preview, error } = useQuery({
    queryKey: ["import", useId()],
    // Read once, so that what is imported is what was previewed even if the file is saved again meanwhile.
    queryFn: async () => {
      const bytes = new Blob([await file.arrayBuffer()]);
      return { bytes, report: await send(bytes, true) };
    },
    staleTime: Infinity,
    gcTime: 0,
  });
  async function commit(bytes: Blob) {
    onDone(t("roster.import.done", { file: file.name, ...tally(await send(bytes, false)) }));
    onClose();
  }
  const { added = 0, changed = 0 } = preview ? tally(preview.report) : {};
  return (
    <Dialog title={t("roster.import.title", { file: file.name })} onClose={onClose} wide>
      {!preview && !error && <Loading />}
      <ProblemNotice problem={error} />
      {preview && <ImportPreview report={preview.report} />}
      {preview && added + changed === 0 && <Notice>{t("roster.import.nothing")}</Notice>}
      {preview && added + changed > 0 ? (
        <Form
          submitLabel={t("roster.import.submit", { count: added + changed })}
          onSubmit={() => commit(preview.bytes)}
          onCancel={onClose}
        />
      ) : (
        <div className="cluster form-actions">
          <Button onPress={onClose}>{t("common.cancel")}</Button>
        </div>
      )}
    </Dialog>
  );
}
