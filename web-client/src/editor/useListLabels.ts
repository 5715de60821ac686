import type { ListSummary, Location } from "../api/list";
import { useStable } from "./form/useMarks";

export type ListLabel = Location & Pick<ListSummary, "list" | "status" | "revision">;

/** What names each list and says where it stands. Unlike a summary, it stays the same while people type. */
export function useListLabels(lists: readonly ListSummary[]): readonly ListLabel[] {
  return useStable(
    lists.map(({ list, status, revision, branch, division, group, stagingArea }) => {
      return { list, status, revision, branch, division, group, stagingArea };
    }),
  );
}
