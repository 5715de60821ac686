import { useInfiniteQuery } from "@tanstack/react-query";
import { useEffect, useMemo, useRef } from "react";
import type { HistoryEntry, HistoryPage } from "../../api/events";
import { get } from "../../api/http";
import { apiPath, type ListAddress } from "../../api/paths";
import type { HistoryPlace } from "./address";

export interface History {
  /** Newest first. Undefined until the first page is here. */
  readonly entries: readonly HistoryEntry[] | undefined;
  /** The entry on show, and those one step away from it. In the present, one step back is the newest entry. */
  readonly current: HistoryEntry | undefined;
  readonly older: HistoryEntry | undefined;
  readonly newer: HistoryEntry | undefined;
  readonly problem: unknown;
  readonly loadMore: (() => void) | null;
}

const REFRESH_MS = 1_000;

/** A list's history while it is open. It keeps up with `version`, and reaches back as far as the moment on show. */
export function useHistory(
  { incident, period, list }: ListAddress,
  { open, at }: HistoryPlace,
  version: number,
): History {
  const path = `${apiPath(incident, period, list)}/history`;
  const { data, error, hasNextPage, isFetching, fetchNextPage, refetch } = useInfiniteQuery({
    queryKey: [path],
    queryFn: ({ pageParam }) => get<HistoryPage>(path + pageParam),
    initialPageParam: "",
    getNextPageParam: ({ entries, more }) =>
      more ? `?before=${Math.min(...entries.map(({ firstPosition }) => firstPosition))}` : undefined,
    enabled: open,
    gcTime: 0,
  });
  const entries = useMemo(() => data?.pages.flatMap((page) => page.entries), [data]);

  // Paced, not put off: under steady typing the history must still move.
  const versions = useRef({ latest: version, fetched: version });
  useEffect(() => {
    versions.current.latest = version;
  }, [version]);
  useEffect(() => {
    if (!open) return;
    const timer = setInterval(() => {
      const known = versions.current;
      if (known.fetched === known.latest) return;
      known.fetched = known.latest;
      void refetch();
    }, REFRESH_MS);
    return () => clearInterval(timer);
  }, [open, refetch]);

  const index = at === null ? -1 : (entries?.findIndex(({ firstPosition }) => firstPosition <= at) ?? -1);
  const found = at === null || index >= 0;
  const older = found ? entries?.[index + 1] : undefined;
  const short = at !== null && older === undefined && hasNextPage && !isFetching && error === null;
  useEffect(() => {
    if (short) void fetchNextPage();
  }, [short, fetchNextPage]);

  const loadMore = hasNextPage ? () => void fetchNextPage() : null;
  return { entries, current: entries?.[index], older, newer: entries?.[index - 1], problem: error, loadMore };
}
