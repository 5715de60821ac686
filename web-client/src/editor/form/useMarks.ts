import { replaceEqualDeep } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import type { Table } from "../../api/list";
import { compare } from "../../content/comparing/differences";
import type { Content } from "../../content/content";
import { withAttachmentChanges } from "../attachment/columns";
import type { TableProps } from "../rows/rows";
import { gatherMarks, type MarkSources } from "./marks";

/** A form's marks, and each of its tables as a block needs it. */
export function useMarks(content: Content, baseline: Content | undefined, sources: Omit<MarkSources, "differences">) {
  const comparison = useMemo(
    () => baseline && withAttachmentChanges(compare(baseline, content), content),
    [baseline, content],
  );
  const marks = useStable(gatherMarks({ ...sources, differences: comparison?.differences }));
  const table = (name: Table): TableProps => ({
    rows: content.tables[name],
    removed: content.removed[name],
    gone: comparison?.gone[name],
    marks,
  });
  return { marks, table };
}

/** `value`, in which every part that equals the last render's is the very same object. */
export function useStable<Value>(value: Value): Value {
  const [last] = useState({ value });
  return (last.value = replaceEqualDeep(last.value, value));
}
