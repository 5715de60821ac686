import { QueryClient, useQuery } from "@tanstack/react-query";
import { get } from "./http";
import { Problem } from "./problem";

// A command post has a network but often no internet, so the browser's idea of "offline" is ignored.
export const queries = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: "always",
      retry: (failures, error) => failures < 2 && error instanceof Problem && error.status === 0,
    },
    mutations: { networkMode: "always" },
  },
});

/** Reads `path`, and again whenever `stamp` changes. The last answer stays on screen meanwhile. */
export function useGet<Answer>(path: string, stamp?: number) {
  return useQuery({
    queryKey: [path, stamp],
    queryFn: () => get<Answer>(path),
    placeholderData: (last, query) => (query?.queryKey[0] === path ? last : undefined),
    gcTime: stamp === undefined ? 60_000 : 0,
  });
}

export function refresh(path: string): Promise<void> {
  return queries.invalidateQueries({ queryKey: [path] });
}
