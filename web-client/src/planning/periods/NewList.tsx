import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { sendCommand } from "../../api/commands";
import { newId, readableId } from "../../api/ids";
import type { Location, Overview } from "../../api/list";
import { pagePath } from "../../api/paths";
import { FormDialog } from "../../design/Dialog";
import { FieldRow, TextField } from "../../design/fields";
import { Notice } from "../../design/Notice";
import { useFields } from "../../design/useFields";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";

const identity = (place: Location) => `${place.branch.trim()}/${listName(place)}`.toLowerCase();

export function NewList({
  overview: { incident, period, lists },
  onClose,
}: {
  overview: Overview;
  onClose: () => void;
}) {
  const [commandId] = useState(() => newId());
  const [place, bind] = useFields<Location>({ branch: "", division: "", group: "", stagingArea: "" });
  const name = listName(place);
  const list = readableId(name, commandId);
  const twin = lists.some(
    (other) => other.list !== list && other.status !== "withdrawn" && identity(other) === identity(place),
  );
  async function create() {
    await sendCommand(incident, { type: "CreateAssignmentList", period, list, ...place }, commandId);
    navigate(pagePath(incident, period, list));
  }
  return (
    <FormDialog title={t("periods.newList")} submitLabel={t("periods.createList")} onSubmit={create} onClose={onClose}>
      <p className="muted">{t("periods.newListText")}</p>
      <FieldRow>
        <TextField {...bind("division")} label={t("periods.division")} autoFocus />
        <TextField {...bind("group")} label={t("periods.group")} />
      </FieldRow>
      <FieldRow>
        <TextField {...bind("branch")} label={t("periods.branch")} />
        <TextField {...bind("stagingArea")} label={t("periods.stagingArea")} />
      </FieldRow>
      {twin && <Notice tone="warn">{t("periods.twin", { name })}</Notice>}
    </FormDialog>
  );
}
