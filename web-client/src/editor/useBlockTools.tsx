import { lazy, Suspense, useCallback, useState } from "react";
import type { Block } from "../api/comments";
import type { Incident } from "../api/incident";
import type { ListSummary } from "../api/list";
import type { ListAddress } from "../api/paths";
import type { Synced } from "../sync/synced";
import { CommentButtons } from "./comments/CommentButtons";
import { CommentsPanel } from "./comments/CommentsPanel";
import { useComments } from "./comments/useComments";
import type { Copyable } from "./copying/copyable";
import { CopyBlockButton, CopyMenu } from "./copying/CopyButtons";

const CopyBlock = lazy(() => import("./copying/CopyBlock"));

/** Commenting on a block and copying it: the buttons in its `corner`, and the `panels` beside the form. */
export function useBlockTools(incident: Incident, address: ListAddress, list: Synced, lists: readonly ListSummary[]) {
  const edits = incident.may.includes("edit");
  const comments = useComments(address, list.standing, edits);
  const [copying, setCopying] = useState<Copyable | null>(null);
  const copies = edits && lists.length > 1;
  const corner = useCallback(
    (block: Block) => (
      <>
        {copies && <CopyBlockButton block={block} onCopy={setCopying} />}
        <CommentButtons block={block} comments={comments} />
      </>
    ),
    [copies, comments],
  );
  const panels = (
    <>
      <CommentsPanel comments={comments} zone={incident.timeZone} />
      {copies && <CopyMenu onCopy={setCopying} />}
      <Suspense>
        {copying && (
          <CopyBlock
            block={copying}
            address={address}
            content={list.content}
            lists={lists}
            onClose={() => setCopying(null)}
          />
        )}
      </Suspense>
    </>
  );
  return { corner, panels };
}
