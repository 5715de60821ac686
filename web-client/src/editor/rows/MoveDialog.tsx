import { use, useState } from "react";
import type { Row } from "../../content/content";
import { rowName } from "../../content/names";
import { Dialog, FormDialog } from "../../design/Dialog";
import { Select } from "../../design/fields";
import { Notice } from "../../design/Notice";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { useView } from "../../live";
import type { ListSync } from "../../sync/ListSync";
import { Editing } from "../form/editing";

interface Props {
  row: Row;
  onClose: () => void;
}

export function MoveDialog(props: Props) {
  const editor = use(Editing);
  return editor && <Destinations {...props} sync={editor.sync} />;
}

function Destinations({ row, onClose, sync }: Props & { sync: ListSync }) {
  const { incident, period, list } = sync.address;
  const lists = useView(incident, period).view?.lists ?? [];
  const others = lists.filter((each) => each.list !== list && each.status !== "withdrawn");
  const [chosen, choose] = useState<string | null>(null);
  const target = others.find((each) => each.list === chosen) ?? others[0];
  const title = t("editor.move.title", { name: rowName("resources", row) });
  if (target === undefined) {
    return (
      <Dialog title={title} onClose={onClose}>
        <p>{t("editor.move.nowhere")}</p>
      </Dialog>
    );
  }
  const name = listName(target);
  const move = () => {
    sync.edit({ type: "MoveResource", row: row.id, toList: target.list, toVersion: target.version });
    return Promise.resolve();
  };
  return (
    <FormDialog title={title} submitLabel={t("editor.move.confirm")} onSubmit={move} onClose={onClose}>
      <Select
        label={t("editor.move.to")}
        value={target.list}
        options={others.map((each) => ({ value: each.list, label: listName(each) }))}
        onChange={choose}
      />
      {target.status !== "draft" && (
        <Notice tone="warn">{t("editor.move.signed", { name, status: target.status })}</Notice>
      )}
      {lists.some((each) => each.list === list && each.revision > 0) && (
        <Notice>{t("editor.move.ties", { name })}</Notice>
      )}
    </FormDialog>
  );
}
