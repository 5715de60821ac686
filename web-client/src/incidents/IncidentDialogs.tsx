import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { sendCommand } from "../api/commands";
import { newId, readableId } from "../api/ids";
import type { Incident } from "../api/incident";
import { pagePath } from "../api/paths";
import { sendReplacements } from "../api/replacements";
import { FormDialog } from "../design/Dialog";
import { Select, TextField } from "../design/fields";
import { useFields, type Bind } from "../design/useFields";
import { locale, t } from "../i18n";
import { browserZone } from "../time/format";

type Details = Pick<Incident, "name" | "number" | "timeZone">;

const forms = ["fema", "uscg", "sci-br", "sci-mx"] as const;

/** The form cannot be changed later, so the one proposed is in the screen's language. */
const usualForms: Partial<Record<string, (typeof forms)[number]>> = { "es-MX": "sci-mx", "pt-BR": "sci-br" };

export function OpenIncident({ onClose }: { onClose: () => void }) {
  const [commandId] = useState(() => newId());
  const [details, bind] = useFields<Details>({ name: "", number: "", timeZone: browserZone() });
  const [form, setForm] = useState<string>(usualForms[locale] ?? "fema");
  async function open() {
    const incident = readableId(details.name, commandId);
    await sendCommand(incident, { type: "OpenIncident", ...details, form }, commandId);
    navigate(pagePath(incident));
  }
  return (
    <FormDialog
      title={t("incidents.open.title")}
      submitLabel={t("incidents.open.submit")}
      onSubmit={open}
      onClose={onClose}
    >
      <DetailFields bind={bind} />
      <Select
        label={t("incidents.form")}
        description={t("incidents.formHint")}
        options={forms.map((value) => ({ value, label: t(`incidents.form.${value}`) }))}
        value={form}
        onChange={setForm}
      />
    </FormDialog>
  );
}

export function ChangeIncident({ incident, onClose }: { incident: Incident; onClose: () => void }) {
  const [seen] = useState<Details>({ name: incident.name, number: incident.number, timeZone: incident.timeZone });
  const [details, bind] = useFields({ ...seen });
  const save = () =>
    sendReplacements(incident.incident, seen, details, (field, previous, value) => ({
      type: "ChangeIncident",
      field,
      previous,
      value,
    }));
  return (
    <FormDialog title={t("incidents.change")} submitLabel={t("common.save")} onSubmit={save} onClose={onClose}>
      <DetailFields bind={bind} />
      <p className="muted">{t("incidents.signedListsKeep")}</p>
    </FormDialog>
  );
}

function DetailFields({ bind }: { bind: Bind<Details> }) {
  const zone = bind("timeZone");
  const zones = [...new Set([...Intl.supportedValuesOf("timeZone"), "UTC", zone.value])].sort();
  return (
    <>
      <TextField {...bind("name")} label={t("incidents.name")} isRequired autoFocus />
      <TextField {...bind("number")} label={t("incidents.number")} description={t("incidents.numberHint")} />
      <Select
        {...zone}
        label={t("incidents.timeZone")}
        description={t("incidents.timeZoneHint")}
        options={zones.map((value) => ({ value, label: value.replaceAll("_", " ") }))}
      />
    </>
  );
}
