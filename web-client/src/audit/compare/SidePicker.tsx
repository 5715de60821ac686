import { skipToken, useQuery } from "@tanstack/react-query";
import type { Bearings } from "../../api/audit";
import { get } from "../../api/http";
import type { Incident } from "../../api/incident";
import { apiPath, queryOf } from "../../api/paths";
import { fetchList } from "../../content/useStoredList";
import { t } from "../../i18n";
import { formatDayAndTime } from "../../time/format";
import { Choice, PeriodChoice } from "../choices";
import { TimeField } from "../TimeField";
import type { Side } from "./sides";

interface Props {
  legend: string;
  incident: Incident;
  list: string | undefined;
  side: Side;
  onChange: (side: Side) => void;
}

/** Picks one of the two states: a period, and in it the draft, the plan in force or a revision, now or at a time. */
export function SidePicker({ legend, incident, list, side, onChange }: Props) {
  const { incident: id, timeZone: zone } = incident;
  const { period, at, revision, inForce } = side;
  const revisions = useQuery({
    queryKey: ["revisions", id, period, list],
    queryFn:
      list === undefined ? skipToken : async () => (await fetchList({ incident: id, period, list }, "")).revisions,
  }).data;
  const isPosition = at !== undefined && /^\d+$/.test(at);
  const timeOfPosition = useQuery({
    queryKey: ["time", id, at],
    queryFn: isPosition ? async () => (await get<Bearings>(`${apiPath(id)}/moment${queryOf({ at })}`)).time : skipToken,
    staleTime: Infinity,
  }).data;
  const states = [
    { value: "draft", label: t("compare.draft") },
    { value: "inForce", label: t("replay.inForce") },
    ...(revisions ?? []).map((issue) => ({
      value: String(issue.revision),
      label: t("compare.revision", { revision: issue.revision, time: formatDayAndTime(issue.time, zone) }),
    })),
  ];
  const choose = (state = "draft") =>
    onChange(
      state === "draft" || state === "inForce"
        ? { period, at, inForce: state === "inForce" }
        : { period, revision: state },
    );
  return (
    <fieldset className="panel compare-side">
      <legend>{legend}</legend>
      <div className="audit-fields">
        <PeriodChoice
          incident={incident}
          value={period}
          onChange={(chosen = period) =>
            onChange({ period: chosen, inForce: inForce === true || revision !== undefined })
          }
        />
        <Choice
          label={t("compare.state")}
          options={states}
          value={revision ?? (inForce ? "inForce" : "draft")}
          onChange={choose}
        />
        {revision === undefined && (
          <TimeField
            label={t("compare.at")}
            value={isPosition ? timeOfPosition : at}
            zone={zone}
            edge="end"
            optional
            onChange={(instant) => onChange({ ...side, at: instant })}
          />
        )}
      </div>
    </fieldset>
  );
}
