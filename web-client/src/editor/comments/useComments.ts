import { useEffect, useMemo, useState } from "react";
import { useSearch } from "wouter/use-browser-location";
import type { Block, Comment } from "../../api/comments";
import type { Standing } from "../../api/list";
import { apiPath, type ListAddress } from "../../api/paths";
import { useGet } from "../../api/queries";
import { focusedBlock } from "../form/BlockTools";

/** A comment that is being written, and where the focus goes back to afterwards. */
export interface Draft {
  block: Block;
  from: Element | null;
}

const NONE: readonly Comment[] = [];

/** A list's comments, live. Ctrl+Alt+M starts one on the block that has the focus, as in Word. */
export function useComments(address: ListAddress, standing: Standing, writes: boolean) {
  const path = `${apiPath(address.incident, address.period, address.list)}/comments`;
  const { data, error } = useGet<{ comments: Comment[] }>(path, standing.comments.events);
  const [draft, setDraft] = useState<Draft | null>(null);
  useEffect(() => {
    if (!writes) return;
    const start = (event: KeyboardEvent) => {
      // Where AltGr+M types µ, it must go on doing so.
      if (!event.ctrlKey || !event.altKey || event.code !== "KeyM" || event.getModifierState("AltGraph")) return;
      event.preventDefault();
      setDraft({ block: focusedBlock() ?? "workAssignment", from: document.activeElement });
    };
    addEventListener("keydown", start);
    return () => removeEventListener("keydown", start);
  }, [writes]);
  const linked = new URLSearchParams(useSearch()).get("comment");
  const all = data?.comments ?? NONE;
  return useMemo(
    () => ({ address, writes, all, problem: error, linked, draft, setDraft }),
    [address, writes, all, error, linked, draft],
  );
}

export type Comments = ReturnType<typeof useComments>;
