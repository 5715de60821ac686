import { useState } from "react";
import { sendCommand } from "../../api/commands";
import { newId } from "../../api/ids";
import type { Overview } from "../../api/list";
import { Checklist, toggled } from "../../design/Checklist";
import { FormDialog } from "../../design/Dialog";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { awaitsReceipt } from "./receipts";

/** Records the sheets handed to their supervisors at a briefing. It keeps to the revisions that were in force when it opened. */
export function BriefingDialog({ overview, onClose }: { overview: Overview; onClose: () => void }) {
  // Each keeps its command's id, so that a second try after a failure doubles nothing.
  const [lists] = useState(() => overview.lists.filter(awaitsReceipt).map((list) => ({ ...list, commandId: newId() })));
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const named = lists.filter(({ supervisor }) => supervisor !== "");

  async function record() {
    const { incident, period } = overview;
    for (const { list, revision, supervisor: to, commandId } of named.filter((each) => ticked.has(each.list))) {
      await sendCommand(incident, { type: "RecordReceipt", period, list, revision, means: "hand", to }, commandId);
    }
  }

  return (
    <FormDialog
      title={t("receipts.briefing")}
      submitLabel={t("receipts.briefing.confirm", { count: ticked.size })}
      onSubmit={record}
      onClose={onClose}
    >
      <Checklist
        legend={t("receipts.briefing.who")}
        all={t("receipts.briefing.all")}
        items={named.map((list) => ({
          key: list.list,
          label: t("receipts.briefing.one", { name: listName(list), to: list.supervisor, revision: list.revision }),
        }))}
        ticked={[...ticked]}
        onChange={(keys, on) => setTicked(toggled(ticked, keys, on))}
      />
      {named.length < lists.length && (
        <p className="muted">{t("receipts.briefing.unnamed", { count: lists.length - named.length })}</p>
      )}
    </FormDialog>
  );
}
