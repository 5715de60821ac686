import { keepPreviousData, useIsFetching, useQuery } from "@tanstack/react-query";
import type { Bearings } from "../../api/audit";
import { get } from "../../api/http";
import { apiPath, queryOf } from "../../api/paths";
import { auditPath, useParameters } from "../address";

/** What the page's address asks for. With no period, the period follows the time. */
export interface Asked {
  readonly period?: string | null | undefined;
  readonly list?: string | undefined;
  /** A position or an instant. By default, the latest. */
  readonly at?: string | number | undefined;
  readonly inForce: boolean;
}

/** A moment, with what was asked of it: the address may have moved on since. */
export interface Moment extends Bearings {
  readonly asked: Asked;
}

/** Every read that a moment needs has a key that starts with this. */
export const REPLAY = "replay";

export function replayPath(incident: string, { period, list, at, inForce }: Asked): string {
  return auditPath(incident, "replay", { period, list, at, inForce });
}

export function useAsked(): Asked {
  const { period, list, at, inForce } = useParameters();
  return { period, list, at, inForce: inForce === "true" };
}

/** The last moment stays until the next is here. */
export function useMoment(incident: string, asked: Asked) {
  return useQuery({
    queryKey: [REPLAY, incident, asked],
    queryFn: async (): Promise<Moment> => ({
      ...(await get<Bearings>(`${apiPath(incident)}/moment${queryOf({ ...asked })}`)),
      asked,
    }),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
}

/** Whether the moment on show is still arriving. Playing and dragging wait for it, so they never outrun the server. */
export function useArriving(): boolean {
  return useIsFetching({ queryKey: [REPLAY] }) > 0;
}

/** Stepping through a list or through the plan in force stays in one period. */
export function stepTo({ asked, period }: Moment, at: number | string): Asked {
  return { ...asked, at, period: asked.list || asked.inForce ? period : asked.period };
}
