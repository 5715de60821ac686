import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { sendCommand } from "../api/commands";
import { newId, readableId } from "../api/ids";
import type { Incident, Period, Schedule } from "../api/incident";
import { pagePath } from "../api/paths";
import { Problem } from "../api/problem";
import { FormDialog } from "../design/Dialog";
import { Select } from "../design/fields";
import { useFields } from "../design/useFields";
import { t } from "../i18n";
import { periodName } from "../i18n/names";
import { formatSpan } from "../time/format";
import { draftOf, modelForNext, scheduleOf, suggestNext } from "./schedule";
import { ScheduleFields } from "./ScheduleFields";

interface Props {
  incident: Incident;
  onClose: () => void;
}

export function OpenPeriod({ incident: { incident, periods, timeZone }, onClose }: Props) {
  const [commandId] = useState(() => newId());
  const model = modelForNext(periods);
  const [draft, bind] = useFields(() => suggestNext(model, timeZone, Date.now()));
  const [source, setSource] = useState(model?.period ?? "");
  async function open() {
    const schedule = scheduleOf(draft, timeZone);
    if (!schedule) return;
    const period = readableId(draft.name || draft.from.day, commandId);
    await sendCommand(
      incident,
      { type: "OpenOperationalPeriod", period, ...schedule, carryForwardFrom: source || undefined },
      commandId,
    );
    navigate(pagePath(incident, period));
  }
  const sources = periods
    .toReversed()
    .map((period) => ({ value: period.period, label: t("periods.carryFrom", { name: periodName(period, timeZone) }) }));
  return (
    <FormDialog
      title={t("periods.open.title")}
      submitLabel={t("periods.open.submit")}
      onSubmit={open}
      onClose={onClose}
    >
      <ScheduleFields bind={bind} zone={timeZone} />
      {sources.length > 0 && (
        <Select
          label={t("periods.startWith")}
          description={source && t("periods.carryHint")}
          options={[{ value: "", label: t("periods.startEmpty") }, ...sources]}
          value={source}
          onChange={setSource}
        />
      )}
    </FormDialog>
  );
}

export function ChangePeriod({ incident: { incident, timeZone }, period, onClose }: Props & { period: Period }) {
  const current: Schedule = { name: period.name, from: period.from, to: period.to, deadline: period.deadline };
  const [previous, setPrevious] = useState(current);
  const [draft, bind] = useFields(() => draftOf(previous, timeZone));
  async function save() {
    const schedule = scheduleOf(draft, timeZone, previous);
    if (!schedule) return;
    try {
      await sendCommand(incident, { type: "ChangeOperationalPeriod", period: period.period, previous, schedule });
    } catch (error) {
      if (error instanceof Problem && error.code === "unchanged") return;
      if (!(error instanceof Problem && error.code === "clash")) throw error;
      // Once it has been shown, saving again is a choice to replace the colleague's schedule.
      setPrevious(current);
      const args = { name: periodName(current, timeZone), span: formatSpan(current, timeZone) };
      throw new Problem(error.status, { code: "period-clash", detail: error.detail, args });
    }
  }
  return (
    <FormDialog title={t("periods.change")} submitLabel={t("common.save")} onSubmit={save} onClose={onClose}>
      <ScheduleFields bind={bind} zone={timeZone} />
      <p className="muted">{t("incidents.signedListsKeep")}</p>
    </FormDialog>
  );
}
