import type { Actor } from "../api/accounts";
import type { Incident, Period } from "../api/incident";
import type { Location, LocationField } from "../api/list";
import { formatDayAndTime } from "../time/format";
import { isMessageKey, t } from "./messages";

/** What people call a list: "Division A", "Structure Group". The Branch is named only when it is all there is. */
export function listName(location: Location): string {
  const parts = (["division", "group", "stagingArea"] as const).filter((field) => location[field].trim() !== "");
  if (parts.length > 0) return parts.map((field) => locationName(field, location[field])).join(" / ");
  return location.branch.trim() === "" ? t("common.location.none") : locationName("branch", location.branch);
}

/** In every language, since a name is typed in the incident's and read in anyone's. */
const locationWords: Record<LocationField, string[]> = {
  branch: ["branch", "rama", "setor"],
  division: ["division", "división", "divisão"],
  group: ["group", "grupo"],
  stagingArea: ["staging", "espera", "preparação"],
};

/** Leaves alone a name in which the planner has already typed the word, such as "Division A". */
export function locationName(field: LocationField, typed: string): string {
  const name = typed.trim();
  const words = name.toLowerCase().split(/\s+/);
  return words.some((word) => locationWords[field].includes(word)) ? name : t(`common.location.${field}`, { name });
}

/** A period need not have a name, and is then known by its start. */
export function periodName(period: Pick<Period, "name" | "from">, zone: string): string {
  return period.name || formatDayAndTime(period.from, zone);
}

export function nameOfPeriod({ periods, timeZone }: Incident, id: string | null | undefined): string {
  const period = periods.find((each) => each.period === id);
  return period ? periodName(period, timeZone) : (id ?? "");
}

/** The log names the holder of a field link in English, by an id that begins with `link-`. */
export function actorName({ id, name }: Actor): string {
  return id.startsWith("link-") && name === "Field link" ? t("grants.link") : name;
}

/** What a field or a column is called in a sentence. */
export function fieldName(field: string): string {
  const groups = ["editor.field", "attachment.field", "facts.field", "roster.column"];
  const key = groups.map((group) => `${group}.${field}`).find(isMessageKey);
  return key ? t(key) : field;
}
