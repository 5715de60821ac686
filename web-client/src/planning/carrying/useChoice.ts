import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { Leaver } from "../../api/carrying";
import { get } from "../../api/http";
import type { Incident } from "../../api/incident";
import type { ListSummary, Overview } from "../../api/list";
import { apiPath } from "../../api/paths";
import { toggled } from "../../design/Checklist";

export const keyOf = ({ list, row }: Leaver) => `${list}/${row}`;

/** What a new period would take from `source`. It keeps the exceptions, so that by default every list comes and no leaver. */
export function useChoice({ incident, rosterPosition }: Incident, source: string, day: string) {
  const [staying, setStaying] = useState<ReadonlySet<string>>(new Set());
  const [kept, setKept] = useState<ReadonlySet<string>>(new Set());
  const query = useQuery({
    queryKey: ["carrying", incident, source, day, rosterPosition],
    queryFn: () => preview(apiPath(incident, source), day),
    enabled: source !== "" && /^\d{4}-\d\d-\d\d$/.test(day),
    placeholderData: (last, lastQuery) => (lastQuery?.queryKey[2] === source ? last : undefined),
    gcTime: 0,
  });
  const choose = ({ lists, leaving }: Preview) => {
    const chosen = lists.map(({ list }) => list).filter((list) => !staying.has(`${source}/${list}`));
    const leavers = leaving.filter(({ list }) => chosen.includes(list));
    return { lists: chosen, leavers, leftOut: leavers.filter((leaver) => !kept.has(keyOf(leaver))) };
  };
  return {
    query,
    choose,
    carry: (lists: string[], on: boolean) =>
      setStaying(
        toggled(
          staying,
          lists.map((list) => `${source}/${list}`),
          !on,
        ),
      ),
    leaveOut: (leavers: string[], on: boolean) => setKept(toggled(kept, leavers, !on)),
  };
}

export type Choice = ReturnType<typeof useChoice>;

export interface Preview {
  lists: ListSummary[];
  leaving: Leaver[];
}

async function preview(period: string, day: string): Promise<Preview> {
  const [{ lists }, { leaving }] = await Promise.all([
    get<Overview>(period),
    get<{ leaving: Leaver[] }>(`${period}/leaving?day=${day}`),
  ]);
  return { lists: lists.filter(({ status }) => status !== "withdrawn"), leaving };
}
