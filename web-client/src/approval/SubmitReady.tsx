import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { useAccount } from "../accounts/session";
import { sendCommand } from "../api/commands";
import type { Incident } from "../api/incident";
import type { ListSummary, Overview } from "../api/list";
import { Button } from "../design/Button";
import { Dialog } from "../design/Dialog";
import { Checkbox } from "../design/fields";
import { CheckRemarks } from "../editor/checks/Checks";
import { rolesFor } from "../editor/signing/decisions";
import { useCapacity } from "../editor/signing/useCapacity";
import { t } from "../i18n";
import { listName } from "../i18n/names";
import { blockingChecks } from "../planning/periods/progress";
import { ListRefusal } from "./ListRefusal";

export const isReady = (list: ListSummary) => list.status === "draft" && blockingChecks(list) === 0;

/** A list's version, but for its comments and receipts, which change nothing that is signed. */
const writtenTo = ({ version, comments, receipts }: ListSummary) => version - comments.events - receipts.length;

interface Props {
  incident: Incident;
  overview: Overview;
  onClose: () => void;
}

/** Submits a period's drafts at once. A tick holds for one version, so a list that somebody is still writing drops out. */
export function SubmitReady({ incident, overview: { period, lists }, onClose }: Props) {
  const account = useAccount().id;
  const drafts = lists.filter(({ status }) => status === "draft");
  const [ticks, setTicks] = useState<ReadonlyMap<string, number | null>>(
    () => new Map(drafts.filter((each) => isReady(each) && !each.returned).map((each) => [each.list, writtenTo(each)])),
  );
  const chosen = drafts.filter((each) => isReady(each) && ticks.get(each.list) === writtenTo(each));
  const { capacity, fields } = useCapacity(drafts[0] ? rolesFor("submit", incident, account, drafts[0]) : [], false);
  const submit = useMutation({
    mutationFn: () =>
      sendCommand(incident.incident, {
        type: "SignAssignmentLists",
        period,
        kind: "prepared",
        lists: chosen.map(({ list, version }) => ({ list, version })),
        ...capacity,
      }),
    onSuccess: onClose,
  });
  return (
    <Dialog title={t("approval.submitAll")} onClose={onClose}>
      <p>{t("approval.submitEffect")}</p>
      {drafts.map((draft) => (
        <div key={draft.list} className="ready-list">
          <Checkbox
            checked={chosen.includes(draft)}
            disabled={!isReady(draft)}
            onChange={(on) => setTicks(new Map(ticks).set(draft.list, on ? writtenTo(draft) : null))}
          >
            {listName(draft)}
          </Checkbox>
          {(ticks.get(draft.list) ?? writtenTo(draft)) !== writtenTo(draft) && (
            <p className="remark tone-warn">{t("approval.beingEdited", { name: draft.changed.by.name })}</p>
          )}
          {draft.returned && (
            <p className="remark tone-warn">{t("approval.returned", { reason: draft.returned.reason })}</p>
          )}
          <CheckRemarks checks={draft.checks} />
        </div>
      ))}
      {fields}
      <div className="dialog-foot stack">
        <ListRefusal problem={submit.error} lists={lists} />
        <div className="cluster form-actions">
          <Button onPress={onClose}>{t("common.cancel")}</Button>
          <Button
            variant="primary"
            isDisabled={chosen.length === 0}
            isPending={submit.isPending}
            onPress={() => submit.mutate()}
          >
            {t("approval.sign", { kind: "prepared", count: chosen.length })}
          </Button>
        </div>
      </div>{" "}
    </Dialog>
  );
}
