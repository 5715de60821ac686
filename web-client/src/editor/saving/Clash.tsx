import { CircleAlert } from "lucide-react";
import { use, useSyncExternalStore } from "react";
import { valueAt, type Place } from "../../content/content";
import { spoken } from "../../content/names";
import { Button } from "../../design/Button";
import { t } from "../../i18n";
import { isValueEdit } from "../../sync/edits";
import type { ListSync } from "../../sync/ListSync";
import type { Setback } from "../../sync/unsaved";
import { Editing } from "../form/editing";
import "./saving.css";

export function NotSaved() {
  return (
    <p className="remark tone-bad">
      <CircleAlert />
      {t("editor.notSaved")}
    </p>
  );
}

/** Two people's values for one cell, to pick from. */
export function Clash({ setback: { id, edit }, ...given }: { setback: Setback; sync?: ListSync }) {
  const editor = use(Editing);
  const sync = given.sync ?? editor?.sync;
  if (sync === undefined || edit.type === "Typing") return null;
  if (isValueEdit(edit)) return <Choice sync={sync} id={id} place={edit} mine={edit.value} />;
  if (edit.type !== "PickResource") return null;
  const place = { table: "resources", row: edit.row, column: "identifier" } as const;
  return <Choice sync={sync} id={id} place={place} mine={edit.filled.identifier ?? ""} />;
}

function Choice({ sync, id, place, mine }: { sync: ListSync; id: string; place: Place; mine: string }) {
  // Live, because keeping mine replaces whatever the cell holds by then.
  const theirs = useSyncExternalStore(sync.observe, () => {
    const confirmed = sync.state().list?.replica.content;
    return confirmed ? valueAt(confirmed, place) : "";
  });
  const column = "field" in place ? place.field : place.column;
  return (
    <div className="clash" role="group" aria-label={t("editor.clash.title")}>
      <p>{t("editor.clash.explanation")}</p>
      <q>{spoken(column, theirs)}</q>
      <Button onPress={() => sync.drop(id)}>{t("editor.clash.theirs")}</Button>
      <q>{spoken(column, mine)}</q>
      <Button onPress={() => sync.retry(id)}>{t("editor.clash.mine")}</Button>
    </div>
  );
}
