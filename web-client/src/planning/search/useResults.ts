import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import { get } from "../../api/http";
import { apiPath } from "../../api/paths";
import type { Results } from "../../api/search";

/** How many periods with a hit are fetched before the reader is asked whether they want more. */
const BATCH = 15;
const ALL_OF_A_PERIOD = "500";

/** The results so far. It reads on through the earlier periods by itself, until it has a batch. */
export function useResults(incident: string, q: string, period: string | null) {
  const { data, error, hasNextPage, isFetching, isPlaceholderData, fetchNextPage, refetch } = useInfiniteQuery({
    queryKey: ["search", incident, q, period],
    queryFn: ({ pageParam: next }) => {
      const query = new URLSearchParams({
        q,
        ...(next && { next }),
        ...(period && { period, limit: ALL_OF_A_PERIOD }),
      });
      return get<Results>(`${apiPath(incident)}/search?${query.toString()}`);
    },
    initialPageParam: "",
    getNextPageParam: ({ next }) => next,
    placeholderData: keepPreviousData,
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
  const periods = data?.pages.flatMap((page) => page.periods) ?? [];
  const [asked, ask] = useState({ q, periods: BATCH });
  const short = hasNextPage && error === null && periods.length < (asked.q === q ? asked.periods : BATCH);
  useEffect(() => {
    if (short && !isFetching && !isPlaceholderData) void fetchNextPage();
  }, [short, isFetching, isPlaceholderData, fetchNextPage, data]);
  return {
    first: data?.pages[0],
    periods,
    problem: error,
    retry: () => void refetch(),
    searching: isFetching || short,
    more: hasNextPage && !short ? () => ask({ q, periods: periods.length + BATCH }) : null,
  };
}
