import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { sendCommand } from "../../api/commands";
import { newId, readableId } from "../../api/ids";
import type { Incident } from "../../api/incident";
import { pagePath } from "../../api/paths";
import { FormDialog } from "../../design/Dialog";
import { Select } from "../../design/fields";
import { useFields } from "../../design/useFields";
import { t } from "../../i18n";
import { periodName } from "../../i18n/names";
import { modelForNext, scheduleOf, suggestNext } from "../periods/schedule";
import { ScheduleFields } from "../periods/ScheduleFields";
import { CarryFields } from "./CarryFields";
import "./carrying.css";
import { likeliestSource } from "./source";
import { useChoice } from "./useChoice";

/** Opens a period, with what is chosen of an earlier one. Until a source is picked, it follows the hours typed. */
export function OpenPeriod({ incident, onClose }: { incident: Incident; onClose: () => void }) {
  const { periods, timeZone } = incident;
  const [commandId] = useState(() => newId());
  const [draft, bind] = useFields(() => suggestNext(modelForNext(periods), timeZone, Date.now()));
  const [picked, pick] = useState<string | null>(null);
  const source = picked ?? likeliestSource(periods, draft.from, timeZone)?.period ?? "";
  const choice = useChoice(incident, source, draft.from.day);

  function carried() {
    const { data, isPlaceholderData } = choice.query;
    // Nobody is left out unless the planner was shown why, for this very day. The lists' checks tell of the others.
    const { lists, leftOut = [] } = data ? choice.choose(data) : {};
    const leaveOut = isPlaceholderData ? [] : leftOut.map(({ list, row }) => ({ list, row }));
    return { carryForwardFrom: source, lists, leaveOut };
  }
  async function open() {
    const schedule = scheduleOf(draft, timeZone);
    if (!schedule) return;
    const period = readableId(draft.name || draft.from.day, commandId);
    await sendCommand(
      incident.incident,
      { type: "OpenOperationalPeriod", period, ...schedule, ...(source && carried()) },
      commandId,
    );
    navigate(pagePath(incident.incident, period));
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
      wide={sources.length > 0}
    >
      <div className="opening">
        <div className="stack">
          <ScheduleFields bind={bind} zone={timeZone} />
        </div>
        {sources.length > 0 && (
          <div className="stack">
            <Select
              label={t("periods.startWith")}
              description={source && t("periods.carryHint")}
              options={[{ value: "", label: t("periods.startEmpty") }, ...sources]}
              value={source}
              onChange={pick}
            />
            <CarryFields choice={choice} />
          </div>
        )}
      </div>
    </FormDialog>
  );
}
