import { skipToken, useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { get } from "../api/http";
import type { AssignmentList } from "../api/list";
import { apiPath, type ListAddress } from "../api/paths";
import { useConnection } from "../live";
import { useRemembered } from "../offline/useRemembered";
import { contentOf } from "./content";

export function fetchList({ incident, period, list }: ListAddress, query: string): Promise<AssignmentList> {
  return get(apiPath(incident, period, list) + query);
}

const RETRY_MS = 3_000;

/** The list as `query` picks it, read again when `stamp` moves; nothing for a null query. It keeps trying. */
export function useStoredList(address: ListAddress, query: string | null, stamp: number | string = 0) {
  const path = query === null ? null : apiPath(address.incident, address.period, address.list) + query;
  const { data, error: problem } = useQuery({
    queryKey: [path, stamp],
    queryFn: query === null ? skipToken : () => fetchList(address, query),
    placeholderData: (last, lastQuery) => (lastQuery?.queryKey[0] === path ? last : undefined),
    refetchInterval: ({ state }) => state.status === "error" && RETRY_MS,
  });
  const offline = useConnection() === "offline";
  // Moments of the history are too many to keep. What is kept shows only beside a word that it may be out of date.
  const keeps = query === "" || query?.startsWith("?revision=");
  const last = useRemembered(keeps ? path : null, data, offline);
  const list = offline ? last : data;
  return { list, problem, content: useMemo(() => list && contentOf(list), [list]) };
}
