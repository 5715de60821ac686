import { skipToken, useQuery } from "@tanstack/react-query";
import type { Origin } from "../../api/carrying";
import { get } from "../../api/http";
import type { Incident } from "../../api/incident";
import { apiPath } from "../../api/paths";
import { periodName } from "../../i18n/names";
import { usePaced } from "../../time/usePaced";

const REFRESH_MS = 1_500;

export type NamedOrigin = Origin & { carriedFrom: string; name: string };

/** The period that this one was carried from, if it was and the reader sees drafts. It is read again when `stamp` moves. */
export function useOrigin(
  { incident, periods, timeZone, may }: Incident,
  period: string,
  stamp = 0,
): NamedOrigin | null {
  const path = `${apiPath(incident, period)}/origin`;
  const { data } = useQuery({
    queryKey: [path, usePaced(stamp, REFRESH_MS)],
    queryFn: may.includes("read") ? () => get<Origin>(path) : skipToken,
    placeholderData: (last, query) => (query?.queryKey[0] === path ? last : undefined),
    gcTime: 0,
  });
  const source = periods.find((each) => each.period === data?.carriedFrom);
  return data && source ? { ...data, carriedFrom: source.period, name: periodName(source, timeZone) } : null;
}
