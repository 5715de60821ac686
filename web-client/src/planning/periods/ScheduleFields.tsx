import { FieldRow, TextField } from "../../design/fields";
import type { Bind } from "../../design/useFields";
import { t } from "../../i18n";
import { formatDuration, type WallTime } from "../../time/format";
import { parseTime, toInstant } from "../../time/parse";
import type { ScheduleDraft } from "./schedule";

export function ScheduleFields({ bind, zone }: { bind: Bind<ScheduleDraft>; zone: string }) {
  const [from, to] = [bind("from"), bind("to")];
  const length = Date.parse(toInstant(to.value, zone) ?? "") - Date.parse(toInstant(from.value, zone) ?? "");
  return (
    <>
      <TextField {...bind("name")} label={t("periods.name")} description={t("periods.nameHint")} autoFocus />
      <Moment {...from} name="from" zone={zone} />
      <Moment
        {...to}
        name="to"
        zone={zone}
        hint={length > 0 ? t("periods.length", { length: formatDuration(length) }) : undefined}
        objection={length <= 0 ? t("periods.endsFirst") : undefined}
      />
      <Moment {...bind("deadline")} name="deadline" zone={zone} hint={t("periods.deadlineHint")} />
    </>
  );
}

interface MomentProps {
  name: "from" | "to" | "deadline";
  zone: string;
  value: WallTime;
  onChange: (value: WallTime) => void;
  hint?: string;
  objection?: string;
}

function Moment({ name, zone, value, onChange, hint, objection }: MomentProps) {
  const required = name !== "deadline" || value.time.trim() !== "";
  function check() {
    if (!required) return null;
    if (parseTime(value.time) === null) return t("periods.notATime");
    return value.day && toInstant(value, zone) === null ? t("periods.skippedTime") : objection;
  }
  return (
    <FieldRow>
      <TextField
        type="date"
        label={t(`periods.${name}.day`)}
        value={value.day}
        onChange={(day) => onChange({ ...value, day })}
        isRequired={required}
      />
      <TextField
        label={t(`periods.${name}.time`)}
        description={hint}
        inputMode="numeric"
        value={value.time}
        onChange={(time) => onChange({ ...value, time })}
        onBlur={() => onChange({ ...value, time: parseTime(value.time) ?? value.time })}
        validate={check}
      />
    </FieldRow>
  );
}
