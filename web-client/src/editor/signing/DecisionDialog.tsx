import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { Form } from "react-aria-components";
import { useAccount } from "../../accounts/session";
import { sendCommand, type Capacity, type ListDecision } from "../../api/commands";
import { newId } from "../../api/ids";
import type { Incident } from "../../api/incident";
import { Button } from "../../design/Button";
import { Dialog } from "../../design/Dialog";
import { TextField } from "../../design/fields";
import { Notice, ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { useConnection } from "../../live";
import type { ListSync } from "../../sync/ListSync";
import type { Synced } from "../../sync/synced";
import { CheckRemarks } from "../checks/Checks";
import { isSigning, rolesFor, type Decision } from "./decisions";
import { useCapacity } from "./useCapacity";

export interface Intent {
  readonly decision: Decision;
  /** The version that was on screen when the person made up their mind. */
  readonly seen: number;
}

interface Props extends Intent {
  incident: Incident;
  sync: ListSync;
  list: Synced;
  onClose: () => void;
}

export function DecisionDialog({ decision, seen, incident, sync, list, onClose }: Props) {
  const { standing, replica, content } = list;
  const account = useAccount();
  const online = useConnection() === "online";
  const [commandId] = useState(() => newId());
  const [roles] = useState(() => (isSigning(decision) ? rolesFor(decision, incident, account.id, standing) : []));
  const { capacity, fields } = useCapacity(roles, decision === "approve" || decision === "countersign");
  const role = capacity.as;
  const [reason, setReason] = useState("");

  // The person's own edits were on screen too, though the log may have confirmed them only since.
  const version = Math.max(seen, replica.edited.byMe);
  const decide = useMutation({
    mutationFn: () => {
      const { incident: id, ...where } = sync.address;
      return sendCommand(id, { ...where, ...commandFor(decision, version, capacity, reason.trim()) }, commandId);
    },
    onSuccess: onClose,
  });
  // The decision's own events, as of a discarded correction, may arrive before its answer.
  const obstacle = decide.isPending ? null : online ? obstacleTo(decision, seen, version, list) : "offline";
  const ready = obstacle === null && !decide.isPending;
  const args = { name: listName(content.fields), revision: standing.revision, next: standing.revision + 1 };

  return (
    <Dialog title={t(`editor.${decision}.title`, args)} onClose={onClose}>
      <Form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (ready) decide.mutate();
        }}
      >
        <p>{t(`editor.${decision}.effect`, args)}</p>
        {standing.tiedTo.length > 0 && (decision === "approve" || decision === "discard") && (
          <Notice>{t(`editor.${decision}.tied`)}</Notice>
        )}
        {isSigning(decision) && standing.checks.length > 0 && (
          <div className="signing-checks">
            <CheckRemarks checks={standing.checks} />
          </div>
        )}
        {fields}
        {role && (
          <p className="muted">{t("editor.signing", { name: account.name, role: t(`roles.${role}`), version })}</p>
        )}
        {(decision === "return" || decision === "withdraw") && (
          <TextField
            label={t(`editor.${decision}.reason`)}
            multiline
            autoFocus
            isRequired={decision === "return"}
            value={reason}
            onChange={setReason}
          />
        )}
        {obstacle && (
          <Notice tone={obstacle === "saving" ? "neutral" : "bad"}>{t(`editor.obstacle.${obstacle}`)}</Notice>
        )}
        {obstacle === null && <ProblemNotice problem={decide.error} />}
        <div className="cluster form-actions">
          <Button onPress={onClose}>{t("common.cancel")}</Button>
          <Button
            type="submit"
            variant={decision === "discard" || decision === "withdraw" ? "danger" : "primary"}
            isDisabled={obstacle !== null}
            isPending={decide.isPending}
          >
            {t(`editor.${decision}.confirm`)}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}

function obstacleTo(decision: Decision, seen: number, version: number, list: Synced) {
  if (!isSigning(decision) && decision !== "discard") return null;
  if (list.setbacks.length > 0) return "setbacks";
  if (list.replica.edited.byOthers > seen) return "changed";
  // The checks on show must be those of the version that is signed.
  if (list.unsaved > 0 || list.standing.version < version) return "saving";
  const barred = decision !== "discard" && decision !== "initial";
  return barred && list.standing.checks.some(({ blocking }) => blocking) ? "blocked" : null;
}

function commandFor(decision: Decision, version: number, capacity: Capacity, reason: string): ListDecision {
  switch (decision) {
    case "submit":
      return { type: "SubmitAssignmentList", version, ...capacity };
    case "initial":
      return { type: "InitialAssignmentList", version, ...capacity };
    case "approve":
    case "countersign":
      return { type: "ApproveAssignmentList", version, ...capacity };
    case "return":
      return { type: "ReturnAssignmentList", reason };
    case "discard":
      return { type: "DiscardCorrection", version };
    case "withdraw":
      return { type: "WithdrawAssignmentList", reason };
    case "restore":
      return { type: "RestoreAssignmentList" };
  }
}
