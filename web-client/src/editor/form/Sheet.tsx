import { replaceEqualDeep } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import type { Standing } from "../../api/list";
import type { Content } from "../../sync/content";
import { moveByKey } from "../cells/navigation";
import { compare } from "../comparing/differences";
import { TextBlock } from "../longtext/TextBlock";
import { CommunicationsBlock } from "./CommunicationsBlock";
import { HeadingBlocks } from "./HeadingBlocks";
import { gatherMarks, OWN_FIELDS, type MarkSources } from "./marks";
import { PersonnelBlock } from "./PersonnelBlock";
import { PreparerBlock } from "./PreparerBlock";
import { FormLabels, labelsOf } from "./profile";
import { ResourcesBlock } from "./ResourcesBlock";
import "./sheet.css";
import "./tables.css";

interface SheetProps extends Omit<MarkSources, "differences"> {
  form: string;
  content: Content;
  standing: Standing;
  /** An earlier state of the list. What differs from it is marked. */
  baseline?: Content | undefined;
}

/** The list as its paper form. It is edited in place where an {@link Editing} context is provided. */
export function Sheet({ form, content, standing, baseline, ...sources }: SheetProps) {
  const labels = labelsOf(form);
  const comparison = useMemo(() => baseline && compare(baseline, content), [baseline, content]);
  const marks = useStable(gatherMarks({ ...sources, differences: comparison?.differences }));
  const own = marks[OWN_FIELDS];
  const table = (name: keyof Content["tables"]) => ({
    rows: content.tables[name],
    removed: content.removed[name],
    gone: comparison?.gone[name],
    marks,
  });
  return (
    <FormLabels value={labels}>
      <article className="sheet" onKeyDown={moveByKey}>
        <h1>{labels.title}</h1>
        <div className="blocks">
          <HeadingBlocks heading={standing.heading} fields={content.fields} marks={own} />
          <PersonnelBlock {...table("personnel")} />
          <ResourcesBlock {...table("resources")} />
          <TextBlock field="workAssignment" text={content.texts.workAssignment} mark={own?.workAssignment} />
          <TextBlock
            field="specialInstructions"
            text={content.texts.specialInstructions}
            mark={own?.specialInstructions}
          />
          <CommunicationsBlock {...table("communications")} />
          <PreparerBlock
            fields={content.fields}
            signatures={standing.signatures}
            zone={standing.heading.timeZone}
            marks={own}
          />
        </div>
      </article>
    </FormLabels>
  );
}

/** `value`, in which every part that equals the last render's is the very same object. */
function useStable<Value>(value: Value): Value {
  const [last] = useState({ value });
  return (last.value = replaceEqualDeep(last.value, value));
}
