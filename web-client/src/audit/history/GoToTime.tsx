import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { navigate } from "wouter/use-browser-location";
import { Problem } from "../../api/problem";
import { fetchList } from "../../content/useStoredList";
import { Button } from "../../design/Button";
import { TextField } from "../../design/fields";
import { Notice } from "../../design/Notice";
import { describeProblem, t } from "../../i18n";
import { toLastInstant } from "../../time/parse";
import { historyPath, type SheetAddress } from "./address";

/** Answers "what did it say at 1432?". */
export function GoToTime({ address, zone, latestDay }: { address: SheetAddress; zone: string; latestDay: string }) {
  const [day, setDay] = useState(latestDay);
  const [time, setTime] = useState("");
  const [complaint, complain] = useState("");
  const find = useMutation({
    mutationFn: (instant: string) => fetchList(address, `?at=${instant}`),
    onSuccess: ({ position }) => navigate(historyPath(address, position)),
    onError: (problem) =>
      complain(problem instanceof Problem && problem.status === 404 ? t("history.tooEarly") : describeProblem(problem)),
  });
  return (
    <form
      className="go-to-time"
      onSubmit={(event) => {
        event.preventDefault();
        const instant = toLastInstant({ day, time }, zone);
        complain(instant === null ? t("history.notATime") : "");
        if (instant !== null) find.mutate(instant);
      }}
    >
      <TextField label={t("history.day")} type="date" value={day} onChange={setDay} />
      <TextField label={t("history.time")} placeholder="1432" inputMode="numeric" value={time} onChange={setTime} />
      <Button type="submit">{t("history.go")}</Button>
      {complaint && <Notice tone="bad">{complaint}</Notice>}
    </form>
  );
}
