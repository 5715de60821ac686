import { FieldRow, TextField } from "../design/fields";
import { t } from "../i18n";

interface Bound {
  value: string;
  onChange: (value: string) => void;
}

/** When something happened away from any screen. An empty time means just now. */
export function WhenFields({ day, time, readable }: { day: Bound; time: Bound; readable: boolean }) {
  return (
    <FieldRow>
      <TextField {...day} type="date" label={t("history.day")} />
      <TextField
        {...time}
        label={t("history.time")}
        description={t("approval.record.timeHint")}
        inputMode="numeric"
        validate={() => (readable ? null : t("history.notATime"))}
      />
    </FieldRow>
  );
}
