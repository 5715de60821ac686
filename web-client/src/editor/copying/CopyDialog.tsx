import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { sendCommand, type Copy } from "../../api/commands";
import type { ListSummary } from "../../api/list";
import type { ListAddress } from "../../api/paths";
import { ListRefusal } from "../../approval/ListRefusal";
import { StatusBadge } from "../../design/Badge";
import { Button } from "../../design/Button";
import { Checklist, toggled } from "../../design/Checklist";
import { Dialog } from "../../design/Dialog";
import { Notice } from "../../design/Notice";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";

export interface CopyProps {
  address: ListAddress;
  /** The period's, live. */
  lists: readonly ListSummary[];
  onClose: () => void;
}

interface Props extends CopyProps {
  title: string;
  /** Null while nothing is chosen. */
  copy: Copy | null;
  children: ReactNode;
}

/** Chooses the lists that something is copied to. They count as they stood when it opened, or when it was last refused. */
export function CopyDialog({ address: { incident, period, list }, lists, onClose, title, copy, children }: Props) {
  const [seen, setSeen] = useState(lists);
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const others = seen.filter((each) => each.list !== list && each.status !== "withdrawn");
  const chosen = others.filter((each) => ticked.has(each.list));
  const signed = chosen.filter(({ status }) => status !== "draft").length;
  const sending = useMutation({
    mutationFn: (what: Copy) =>
      sendCommand(incident, {
        ...what,
        period,
        toLists: chosen.map((each) => ({ list: each.list, version: each.version })),
      }),
    onError: () => setSeen(lists),
  });
  if (sending.isSuccess) {
    return (
      <Dialog title={title} onClose={onClose}>
        <Notice tone="good">{t("copying.done", { count: chosen.length })}</Notice>
        <div className="cluster form-actions">
          <Button variant="primary" onPress={onClose} autoFocus>
            {t("common.done")}
          </Button>
        </div>
      </Dialog>
    );
  }
  const label = (each: ListSummary) => (
    <>
      {listName(each)} {each.status !== "draft" && <StatusBadge {...each} />}
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} wide>
      {children}
      {others.length === 0 ? (
        <Notice>{t("copying.noOthers")}</Notice>
      ) : (
        <Checklist
          legend={t("copying.to")}
          all={t("copying.allLists")}
          items={others.map((each) => ({ key: each.list, label: label(each) }))}
          ticked={[...ticked]}
          onChange={(keys, on) => setTicked(toggled(ticked, keys, on))}
          columns
        />
      )}
      {signed > 0 && <Notice tone="warn">{t("copying.signed", { count: signed })}</Notice>}
      <ListRefusal problem={sending.error} lists={lists} message="copying.refused" />
      <div className="cluster form-actions">
        <Button onPress={onClose}>{t("common.cancel")}</Button>
        <Button
          variant="primary"
          isDisabled={!copy || chosen.length === 0}
          isPending={sending.isPending}
          onPress={() => copy && sending.mutate(copy)}
        >
          {t("copying.submit", { count: chosen.length })}
        </Button>
      </div>
    </Dialog>
  );
}
