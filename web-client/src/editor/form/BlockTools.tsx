import { createContext, use, type ReactNode } from "react";
import type { Block } from "../../api/comments";

/** What stands in the corner of each block. There is nothing where the form is only shown. */
export const Tools = createContext<((block: Block) => ReactNode) | null>(null);

/** Its buttons stay out of the Tab order, which goes from field to field. The list's side panel has the same actions. */
export function BlockTools({ block }: { block: Block }) {
  const tools = use(Tools);
  return (
    tools && (
      <div className="block-tools" data-block={block}>
        {tools(block)}
      </div>
    )
  );
}

/** The block that has the focus. */
export function focusedBlock(): Block | undefined {
  return document.activeElement?.closest(".block")?.querySelector<HTMLElement>("[data-block]")?.dataset.block as
    Block | undefined;
}
