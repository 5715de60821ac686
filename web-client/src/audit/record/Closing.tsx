import { Lock, LockOpen } from "lucide-react";
import { useState } from "react";
import { sendCommand } from "../../api/commands";
import type { Incident } from "../../api/incident";
import { Button } from "../../design/Button";
import { FormDialog } from "../../design/Dialog";
import { TextField } from "../../design/fields";
import { Notice } from "../../design/Notice";
import { t } from "../../i18n";
import { useNow } from "../../time/useNow";

type Step = "close" | "reopen";

/** Closes an open incident, or reopens one that is not. */
export function Closing({ incident }: { incident: Incident }) {
  // The dialog keeps to the step that it was opened for, whatever a colleague does meanwhile.
  const [step, setStep] = useState<Step | null>(null);
  const next = incident.status === "open" ? "close" : "reopen";
  return (
    <>
      <Button onPress={() => setStep(next)}>
        {next === "close" ? <Lock /> : <LockOpen />}
        {t(`record.${next}.title`)}
      </Button>
      {step && <ClosingDialog incident={incident} step={step} onClose={() => setStep(null)} />}
    </>
  );
}

function ClosingDialog({ incident, step, onClose }: { incident: Incident; step: Step; onClose: () => void }) {
  const [words, setWords] = useState("");
  const now = useNow();
  const unfinished = incident.periods.filter(({ to }) => Date.parse(to) > now).length;
  const send = () =>
    sendCommand(
      incident.incident,
      step === "close" ? { type: "CloseIncident", note: words } : { type: "ReopenIncident", reason: words },
    );
  return (
    <FormDialog
      title={t(`record.${step}.title`)}
      submitLabel={t(`record.${step}.submit`)}
      onSubmit={send}
      onClose={onClose}
    >
      <p>{t(`record.${step}.text`)}</p>
      {step === "close" && unfinished > 0 && (
        <Notice tone="warn">{t("record.close.unfinished", { count: unfinished })}</Notice>
      )}
      <TextField
        label={t(`record.${step}.words`)}
        value={words}
        onChange={setWords}
        isRequired={step === "reopen"}
        multiline
        autoFocus
      />
    </FormDialog>
  );
}
