import { AttachmentSheet } from "../../editor/attachment/AttachmentSheet";
import { Sheet } from "../../editor/form/Sheet";
import type { PastState } from "./usePastList";

/** The position at which the working copy read as the sheet on show does. */
export function writtenBy({ list }: Pick<PastState, "list">, inForce: boolean): number {
  return (inForce ? list.revisions.at(-1)?.position : undefined) ?? list.position;
}

/** The list's form, and after it those of its 204a sheets, as they print. */
export function Forms({ list, content, baseline, inForce }: PastState & { inForce: boolean }) {
  const sheet = { address: list, form: list.form, content, standing: list, baseline };
  return (
    <>
      <Sheet {...sheet} at={writtenBy({ list }, inForce)} />
      {content.tables.resources.map(
        ({ id, cells }) => cells.attachment && <AttachmentSheet key={id} {...sheet} row={id} />,
      )}
    </>
  );
}
