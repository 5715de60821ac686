import { useState } from "react";
import { sendCommand } from "../../api/commands";
import type { Incident, Period, Schedule } from "../../api/incident";
import { Problem } from "../../api/problem";
import { FormDialog } from "../../design/Dialog";
import { useFields } from "../../design/useFields";
import { t } from "../../i18n";
import { periodName } from "../../i18n/names";
import { formatSpan } from "../../time/format";
import { draftOf, scheduleOf } from "./schedule";
import { ScheduleFields } from "./ScheduleFields";

interface Props {
  incident: Incident;
  period: Period;
  onClose: () => void;
}

export function ChangePeriod({ incident: { incident, timeZone }, period, onClose }: Props) {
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
