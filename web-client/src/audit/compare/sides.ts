import { get } from "../../api/http";
import type { Incident } from "../../api/incident";
import type { AssignmentList } from "../../api/list";
import { apiPath, queryOf } from "../../api/paths";
import { Problem } from "../../api/problem";
import { fetchList } from "../../content/useStoredList";
import { auditPath } from "../address";

/** One state of a period or of a list in it: by default, the working copy now. */
export interface Side {
  readonly period: string;
  readonly at?: string | undefined;
  readonly revision?: string | undefined;
  readonly inForce?: boolean;
}

export interface Compared {
  /** Without one, every list of the two periods. */
  readonly list: string | undefined;
  readonly was: Side;
  readonly now: Side;
}

export function comparePath(incident: string, { list, was, now }: Compared): string {
  return auditPath(incident, "compare", {
    list,
    ...now,
    wasPeriod: was.period,
    wasAt: was.at,
    wasRevision: was.revision,
    wasInForce: was.inForce,
  });
}

/** What an address asks for. Unless it says otherwise, the last period stands against the one before it. */
export function comparedIn(given: Partial<Record<string, string>>, { periods }: Incident): Compared | null {
  const period = given.period ?? periods.at(-1)?.period;
  if (period === undefined) return null;
  const { list } = given;
  const side = (id: string, at?: string, revision?: string, inForce?: string): Side => ({
    period: id,
    at,
    revision: list && revision,
    inForce: inForce === "true",
  });
  const before = periods[periods.findIndex((each) => each.period === period) - 1]?.period;
  return {
    list,
    now: side(period, given.at, given.revision, given.inForce),
    was: given.wasPeriod
      ? side(given.wasPeriod, given.wasAt, given.wasRevision, given.wasInForce)
      : { period: before ?? period, inForce: before === undefined },
  };
}

/** The lists that a side has. Not existing yet, or not being approved yet, is an answer and no fault. */
export async function listsOf(
  incident: string,
  list: string | undefined,
  { period, ...state }: Side,
): Promise<AssignmentList[]> {
  try {
    if (list !== undefined) return [await fetchList({ incident, period, list }, queryOf(state))];
    return (await get<{ lists: AssignmentList[] }>(`${apiPath(incident, period)}/lists${queryOf(state)}`)).lists;
  } catch (problem) {
    const absent = problem instanceof Problem && /^no-such-(list|revision|period)$/.test(problem.code);
    if (absent) return [];
    throw problem;
  }
}
