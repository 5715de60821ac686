import { useId, useState, type ReactNode } from "react";
import { t } from "../i18n";
import { wallTime, type WallTime } from "../time/format";
import { toInstant, toLastInstant } from "../time/parse";

interface Props {
  label: string;
  value: string | undefined;
  zone: string;
  /** Which end of the typed minute is meant. */
  edge: "start" | "end";
  /** A day alone then means the whole of it, and no day means no time. */
  optional?: boolean;
  onChange: (instant: string | undefined) => void;
  /** A button that submits it. */
  children?: ReactNode;
}

const EMPTY: WallTime = { day: "", time: "" };
const WHOLE_DAY = { start: "0000", end: "2359" };
/** A browser reports a year digit by digit, as 0002, 0020 and so on. */
const EARLIEST_DAY = "1900-01-01";

/** A day and a time on the incident's clock. It takes effect on Enter, or when the focus leaves it. */
export function TimeField({ label, value, zone, edge, optional, onChange, children }: Props) {
  const id = useId();
  const [typed, setTyped] = useState<WallTime & { over: string | undefined; wrong?: boolean }>();
  const draft = typed?.over === value ? typed : undefined;
  const wall = draft ?? (value && !Number.isNaN(Date.parse(value)) ? wallTime(value, zone) : EMPTY);
  const commit = ({ day, time }: WallTime) => {
    const meant = { day, time: time || (optional ? WHOLE_DAY[edge] : "") };
    const instant = optional && !day && !time ? undefined : (edge === "end" ? toLastInstant : toInstant)(meant, zone);
    setTyped(instant === null ? { day, time, over: value, wrong: true } : undefined);
    if (instant !== null) onChange(instant);
  };
  const type = (part: Partial<WallTime>) => setTyped({ day: wall.day, time: wall.time, ...part, over: value });
  return (
    <form
      className="field time-field"
      onSubmit={(event) => {
        event.preventDefault();
        commit(wall);
      }}
      onBlur={({ currentTarget, relatedTarget }) => draft && !currentTarget.contains(relatedTarget) && commit(draft)}
    >
      <label id={id} htmlFor={`${id}-day`}>
        {label}
      </label>
      <div role="group" aria-labelledby={id}>
        <input
          id={`${id}-day`}
          className="input"
          type="date"
          aria-label={t("audit.dayOf", { label })}
          value={wall.day}
          onChange={({ target: { value: day } }) =>
            optional && day >= EARLIEST_DAY
              ? commit({ day, time: wall.time })
              : type(optional && !day ? EMPTY : { day })
          }
        />
        <input
          className="input"
          inputMode="numeric"
          autoComplete="off"
          placeholder={optional ? WHOLE_DAY[edge] : "1432"}
          aria-label={t("audit.timeOf", { label })}
          aria-invalid={draft?.wrong}
          value={wall.time}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => type({ time: target.value })}
        />
        {children ?? <button type="submit" hidden />}
      </div>
      {draft?.wrong && (
        <span slot="errorMessage" role="alert">
          {t("history.notATime")}
        </span>
      )}
    </form>
  );
}
