import type { Choices } from "../api/audit";
import type { Incident } from "../api/incident";
import { apiPath, queryOf } from "../api/paths";
import { useGet } from "../api/queries";
import { Select } from "../design/fields";
import { t } from "../i18n";
import { listName, periodName } from "../i18n/names";

export function useChoices(incident: string, period?: string | null): Choices {
  return (
    useGet<Choices>(`${apiPath(incident)}/history/choices${queryOf({ period })}`).data ?? { people: [], lists: [] }
  );
}

interface ChoiceProps {
  label: string;
  /** What choosing nothing is called, if that can be chosen. */
  none?: string;
  value: string | undefined;
  onChange: (value: string | undefined) => void;
}

/** A value that the address names stays on offer, so that the box never shows another than the one in effect. */
export function Choice({
  none,
  value = "",
  onChange,
  ...select
}: ChoiceProps & { options: { value: string; label: string }[] }) {
  const options = [...(none === undefined ? [] : [{ value: "", label: none }]), ...select.options];
  if (!options.some((option) => option.value === value)) options.push({ value, label: value });
  return (
    <Select label={select.label} value={value} options={options} onChange={(next) => onChange(next || undefined)} />
  );
}

export function PeriodChoice({ incident, ...choice }: Omit<ChoiceProps, "label"> & { incident: Incident }) {
  const options = incident.periods.map((period) => ({
    value: period.period,
    label: periodName(period, incident.timeZone),
  }));
  return <Choice {...choice} label={t("audit.period")} options={options} />;
}

export function ListChoice({ lists, ...choice }: Omit<ChoiceProps, "label"> & Pick<Choices, "lists">) {
  const options = lists.map((list) => ({ value: list.list, label: listName(list) }));
  return <Choice {...choice} label={t("audit.list")} options={options} />;
}
