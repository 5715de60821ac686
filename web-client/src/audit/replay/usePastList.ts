import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useEffect, useRef } from "react";
import type { Deed } from "../../api/audit";
import type { AssignmentList } from "../../api/list";
import { queryOf, type ListAddress } from "../../api/paths";
import { contentOf, textAt, textPath, withText, type Content } from "../../content/content";
import { fetchList } from "../../content/useStoredList";
import { REPLAY } from "./moment";

export interface Then {
  readonly address: ListAddress;
  readonly at: number;
  readonly inForce: boolean;
  /** The step to mark, if it was on this list. */
  readonly step: Deed | null;
}

export interface PastState {
  readonly list: AssignmentList;
  readonly content: Content;
  /** The content without the step. */
  readonly baseline: Content | undefined;
}

async function withoutStep({ address, at, inForce, step }: Then, list: AssignmentList): Promise<Content | undefined> {
  if (step?.period !== address.period || step.list !== address.list) return undefined;
  if (inForce) {
    return list.revision > 1
      ? contentOf(await fetchList(address, queryOf({ at, revision: list.revision - 1 })))
      : undefined;
  }
  if (step.type === "AssignmentListCreated") return undefined;
  const earlier = contentOf(await fetchList(address, queryOf({ at: step.firstPosition - 1 })));
  if (step.type !== "TextChanged") return earlier;
  // Colleagues may have changed other fields while the burst lasted.
  const path = textPath(step.data);
  return withText(contentOf(list), path, textAt(earlier, path));
}

/** A list as it stood. The last state stays until the next is whole. */
export function usePastList(then: Then, enabled = true) {
  const { address, at, inForce, step } = then;
  return useQuery({
    queryKey: [REPLAY, address, at, inForce, step?.firstPosition],
    queryFn: async (): Promise<PastState> => {
      const list = await fetchList(address, queryOf({ at, inForce }));
      return { list, content: contentOf(list), baseline: await withoutStep(then, list) };
    },
    placeholderData: keepPreviousData,
    enabled,
    staleTime: Infinity,
    gcTime: 10_000,
  });
}

/** For the frame of a form: brings its first mark into view whenever the state on show changes. */
export function useMarkInView(state: PastState | undefined) {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // On a small screen the controls scroll with the page, and must not be taken from under the finger.
    const bar = document.querySelector(".replay-bar");
    if (bar === null || getComputedStyle(bar).position !== "sticky") return;
    frame.current?.querySelector("[data-changed], ins, del")?.scrollIntoView({ block: "nearest" });
  }, [state]);
  return frame;
}
