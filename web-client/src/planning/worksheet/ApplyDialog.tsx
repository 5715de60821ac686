import { useState } from "react";
import type { ListSummary } from "../../api/list";
import type { Line } from "../../api/worksheet";
import { StatusBadge } from "../../design/Badge";
import { Checklist } from "../../design/Checklist";
import { Dialog, FormDialog } from "../../design/Dialog";
import { Notice } from "../../design/Notice";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import type { Send } from "./Sending";

/** What applying the worksheet would do to a line's list, in a few words each. */
function changesTo({ hasList, fault, pending }: Line): string[] {
  if (fault) return [];
  const rows = (["added", "removed", "directed"] as const).filter((change) => pending[change] > 0);
  return [
    ...(hasList ? [] : [t("worksheet.apply.created")]),
    ...rows.map((change) => t(`worksheet.apply.${change}`, { count: pending[change] })),
  ];
}

interface Props {
  lines: Line[];
  lists: ListSummary[];
  send: Send;
  onDone: (news: string) => void;
  onClose: () => void;
}

/** Shows beforehand what will change. A signed list is left alone unless it is ticked. */
export function ApplyDialog({ lines, lists, send, onDone, onClose }: Props) {
  const [choices, setChoices] = useState<Record<string, boolean>>({});
  const title = t("worksheet.apply.title");
  const pending = lines.filter((line) => changesTo(line).length > 0);
  const signed = (line: Line) => lists.find(({ list, status }) => list === line.line && status !== "draft");
  const ticked = pending.filter((line) => choices[line.line] ?? !signed(line));
  const faulty = lines.filter(({ fault }) => fault).length;
  const skipped = faulty > 0 && <Notice tone="warn">{t("worksheet.apply.skipped", { count: faulty })}</Notice>;
  if (pending.length === 0) {
    return (
      <Dialog title={title} onClose={onClose}>
        <p>{t("worksheet.apply.nothing")}</p>
        {skipped}
      </Dialog>
    );
  }
  async function apply() {
    const seen = lists.map(({ list, version }) => ({ list, version }));
    await send({ type: "ApplyWorksheet", lines: ticked.map(({ line }) => line), seen });
    onDone(t("worksheet.apply.done", { count: ticked.length }));
  }
  const items = pending.map((line) => {
    const list = signed(line);
    const label = (
      <>
        <strong>{listName(line)}</strong> {list && <StatusBadge status={list.status} revision={list.revision} />}{" "}
        <span className="muted">{changesTo(line).join(" · ")}</span>
      </>
    );
    return { key: line.line, label };
  });
  return (
    <FormDialog title={title} submitLabel={t("worksheet.apply.submit")} onSubmit={apply} onClose={onClose} wide>
      <Checklist
        legend={t("periods.lists")}
        all={t("worksheet.apply.all")}
        items={items}
        ticked={ticked.map(({ line }) => line)}
        onChange={(keys, on) => setChoices({ ...choices, ...Object.fromEntries(keys.map((key) => [key, on])) })}
      />
      {pending.some(signed) && <Notice tone="warn">{t("worksheet.apply.signed")}</Notice>}
      {skipped}
    </FormDialog>
  );
}
