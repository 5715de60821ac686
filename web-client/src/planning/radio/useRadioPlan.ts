import type { RadioPlan } from "../../api/facts";
import type { Incident } from "../../api/incident";
import { apiPath } from "../../api/paths";
import { useGet } from "../../api/queries";

/** The radio plan, read again whenever it changes. */
export function useRadioPlan({ incident, channelsPosition }: Incident) {
  return useGet<RadioPlan>(`${apiPath(incident)}/channels`, channelsPosition);
}
