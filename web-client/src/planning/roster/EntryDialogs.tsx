import { useState } from "react";
import { sendCommand } from "../../api/commands";
import { newId } from "../../api/ids";
import { sendReplacements } from "../../api/replacements";
import { resourceKinds, resourceStatuses, type RosterColumn, type RosterEntry } from "../../api/roster";
import { FormDialog } from "../../design/Dialog";
import { FieldRow, Select, TextField } from "../../design/fields";
import { useFields, type Bind } from "../../design/useFields";
import { t } from "../../i18n";

type EntryCells = Record<RosterColumn, string>;

const blank: EntryCells = {
  identifier: "",
  requestNumber: "",
  kind: "",
  type: "",
  leader: "",
  persons: "",
  contact: "",
  agency: "",
  homeUnit: "",
  lastWorkDay: "",
  status: "",
  notes: "",
};

interface Props {
  incident: string;
  onClose: () => void;
}

export function CheckIn({ incident, onDone, onClose }: Props & { onDone: (news: string) => void }) {
  const [id] = useState(() => newId());
  const [values, bind] = useFields({ ...blank, status: "available" });
  async function checkIn() {
    const cells = Object.fromEntries(Object.entries(values).filter(([, value]) => value !== ""));
    await sendCommand(incident, { type: "CheckInResource", resource: id, cells }, id);
    onDone(t("roster.checkIn.done", { identifier: values.identifier }));
  }
  return (
    <FormDialog
      title={t("roster.checkIn.title")}
      submitLabel={t("roster.checkIn.submit")}
      onSubmit={checkIn}
      onClose={onClose}
      wide
    >
      <EntryFields bind={bind} />
    </FormDialog>
  );
}

export function ChangeEntry({ incident, entry, onClose }: Props & { entry: RosterEntry }) {
  const [seen] = useState(() => cellsOf(entry));
  const [values, bind] = useFields({ ...seen });
  const save = () =>
    sendReplacements(incident, seen, values, (column, previous, value) => ({
      type: "ChangeRosterEntry",
      resource: entry.resource,
      column,
      previous,
      value,
    }));
  return (
    <FormDialog title={entry.identifier} submitLabel={t("common.save")} onSubmit={save} onClose={onClose} wide>
      <EntryFields bind={bind} />
      <p className="muted">{t("roster.listsKeep")}</p>
    </FormDialog>
  );
}

function cellsOf(entry: RosterEntry): EntryCells {
  const columns = Object.keys(blank) as RosterColumn[];
  return Object.fromEntries(columns.map((column) => [column, String(entry[column] ?? "")])) as EntryCells;
}

function EntryFields({ bind }: { bind: Bind<EntryCells> }) {
  const field = (column: RosterColumn) => ({ ...bind(column), label: t(`roster.column.${column}`) });
  const unknown = { value: "", label: t("roster.unknown") };
  return (
    <>
      <FieldRow>
        <TextField {...field("identifier")} isRequired autoFocus />
        <TextField {...field("requestNumber")} />
      </FieldRow>
      <FieldRow>
        <TextField {...field("leader")} />
        <TextField
          {...field("persons")}
          inputMode="numeric"
          validate={(typed) => (/^\s*\d*\s*$/.test(typed) ? null : t("roster.notACount"))}
        />
        <TextField {...field("contact")} />
        <TextField {...field("lastWorkDay")} type="date" />
      </FieldRow>
      <FieldRow>
        <Select
          {...field("kind")}
          options={[unknown, ...resourceKinds.map((value) => ({ value, label: t(`roster.kind.${value}`) }))]}
        />
        <TextField {...field("type")} />
        <TextField {...field("agency")} />
        <TextField {...field("homeUnit")} />
      </FieldRow>
      <FieldRow>
        <Select
          {...field("status")}
          options={[unknown, ...resourceStatuses.map((value) => ({ value, label: t(`roster.status.${value}`) }))]}
        />
        <TextField {...field("notes")} multiline />
      </FieldRow>
    </>
  );
}
