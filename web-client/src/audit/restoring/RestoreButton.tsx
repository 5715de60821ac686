import { useQuery } from "@tanstack/react-query";
import { Check, Undo2 } from "lucide-react";
import { useState } from "react";
import { sendCommand } from "../../api/commands";
import { newId } from "../../api/ids";
import type { Incident } from "../../api/incident";
import type { ListAddress } from "../../api/paths";
import { queries } from "../../api/queries";
import { wordDifference } from "../../content/comparing/differences";
import { WordDiff } from "../../content/comparing/WordDiff";
import { contentOf } from "../../content/content";
import { pathName, rowName, spoken } from "../../content/names";
import { columnOf, valueOf } from "../../content/paths";
import { fetchList } from "../../content/useStoredList";
import { Button } from "../../design/Button";
import { Dialog, FormDialog } from "../../design/Dialog";
import { Loading, Notice, ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import { listName, nameOfPeriod } from "../../i18n/names";
import { editFor, type Restoration } from "./restoration";

interface Props {
  incident: Incident;
  /** The list to change, as it is now. */
  address: ListAddress;
  restoration: Restoration;
}

/** Offered to those who may edit. `what` tells one such button from the next. */
export function RestoreButton({ what, ...props }: Props & { what: string }) {
  const [stage, setStage] = useState<"offered" | "asking" | "done">("offered");
  if (!props.incident.may.includes("edit")) return null;
  return (
    <>
      <Button
        variant="quiet"
        aria-label={stage === "done" ? undefined : t("audit.restoreThis", { what })}
        onPress={() => setStage("asking")}
      >
        {stage === "done" ? <Check /> : <Undo2 />}
        {t(stage === "done" ? "audit.restored" : "audit.restore")}
      </Button>
      {stage === "asking" && (
        <RestoreDialog
          {...props}
          onDone={() => setStage("done")}
          onClose={() => setStage((now) => (now === "asking" ? "offered" : now))}
        />
      )}
    </>
  );
}

/** Shows the change against the list as it is now, whatever moment the reader came from. */
function RestoreDialog({
  incident,
  address,
  restoration,
  onDone,
  onClose,
}: Props & Record<"onDone" | "onClose", () => void>) {
  const [commandId] = useState(newId);
  const { data: list, error } = useQuery({
    queryKey: ["restoring", commandId],
    queryFn: () => fetchList(address, ""),
    staleTime: Infinity,
    gcTime: 0,
  });
  const title = t("audit.restoreTitle");
  const content = list && contentOf(list);
  const edit = content && editFor(restoration, content, list.version);
  if (!list || !content || typeof edit !== "object") {
    return (
      <Dialog title={title} onClose={onClose}>
        {typeof edit === "string" ? (
          <Notice>{t(`audit.cannotRestore.${edit}`)}</Notice>
        ) : error ? (
          <ProblemNotice problem={error} />
        ) : (
          <Loading />
        )}
      </Dialog>
    );
  }
  const send = async () => {
    const { period, list: id } = address;
    await sendCommand(address.incident, { period, list: id, unlessSignedAfter: list.version, ...edit }, commandId);
    onDone();
    void queries.invalidateQueries({ queryKey: ["compared"] });
  };
  return (
    <FormDialog title={title} submitLabel={t("audit.restore")} onSubmit={send} onClose={onClose}>
      <p>{t("audit.restoreText", { list: listName(list), period: nameOfPeriod(incident, address.period) })}</p>
      {"row" in restoration ? (
        <strong>{t("audit.restoreRow", { row: rowName(restoration.table, restoration.row) })}</strong>
      ) : (
        <div>
          <h3>{pathName(content, restoration.path)}</h3>
          <WordDiff
            words={wordDifference(
              spoken(columnOf(restoration.path), valueOf(content, restoration.path) ?? ""),
              spoken(columnOf(restoration.path), restoration.value),
            )}
            whole
          />
        </div>
      )}
      {(list.status === "submitted" || list.status === "approved") && (
        <Notice tone="warn">{t(`audit.restoreSigned.${list.status}`)}</Notice>
      )}
    </FormDialog>
  );
}
