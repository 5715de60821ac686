import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import type { Imported, ImportReport } from "../../api/imports";
import { isRefusal } from "../../api/problem";
import { Button } from "../../design/Button";
import { Dialog } from "../../design/Dialog";
import { Loading, Notice, ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import type { Choices } from "./choices";
import { tally, type Importer } from "./importer";
import { ImportPreview } from "./ImportPreview";
import { ReadingChoices } from "./ReadingChoices";
import { usePreview } from "./usePreview";

interface Props<Report extends ImportReport, Item extends Imported> {
  importer: Importer<Report, Item>;
  file: File;
  /** How many files wait behind this one. */
  following: number;
  onDone: (news: string) => void;
  onNext: () => void;
  onClose: () => void;
}

export function ImportDialog<Report extends ImportReport, Item extends Imported>(props: Props<Report, Item>) {
  const { importer, file, following, onDone, onNext, onClose } = props;
  const [choices, setChoices] = useState<Choices>({});
  const { report, isCurrent, error, commit } = usePreview<Report>(importer.path, file, choices);
  const committing = useMutation({
    mutationFn: commit,
    onSuccess: (done) => {
      onDone(t("imports.done", { file: file.name, ...tally(importer.items(done)) }));
      onNext();
    },
  });
  const items = report && !error ? importer.items(report) : [];
  const counts = tally(items);
  const changes = counts.added + counts.changed;
  const byHand = isRefusal(error) && error.code === importer.unknownHeadings && (
    <Button onPress={() => setChoices({ ...choices, header: 0 })}>{t("imports.byHand")}</Button>
  );
  return (
    <Dialog title={t("imports.title", { file: file.name })} onClose={onClose} wide>
      {!report && !error && <Loading />}
      {report && !error && (
        <p role="status">{counts.total > 0 ? importer.words.summary(counts, report) : t("imports.noRows")}</p>
      )}
      <ProblemNotice problem={error} action={byHand} />
      {report && <ReadingChoices report={report} fields={importer.fields} choices={choices} onChange={setChoices} />}
      {report && !error && <ImportPreview importer={importer} items={items} problems={report.problems} />}
      {counts.total > 0 && changes === 0 && <Notice>{importer.words.nothing}</Notice>}
      <div className="import-actions dialog-foot stack">
        <ProblemNotice problem={committing.error} />
        <div className="cluster form-actions">
          <Button onPress={onClose}>{t("common.cancel")}</Button>
          {following > 0 && <Button onPress={onNext}>{t("imports.skip", { count: following })}</Button>}
          {changes > 0 && (
            <Button
              variant="primary"
              isPending={!isCurrent || committing.isPending}
              onPress={() => committing.mutate()}
            >
              {importer.words.submit(changes)}
            </Button>
          )}
        </div>
      </div>
    </Dialog>
  );
}
