import { useCallback } from "react";
import type { Standing } from "../../api/list";
import type { ListAddress } from "../../api/paths";
import { sheetPath, useHistoryPlace } from "../../audit/history/address";
import { TEXTS, type Content } from "../../content/content";
import { AttachmentPath } from "../attachment/AttachmentLink";
import { TextBlock } from "../longtext/TextBlock";
import { BlockTools } from "./BlockTools";
import { ClosingBlocks } from "./ClosingBlocks";
import { CommunicationsBlock } from "./CommunicationsBlock";
import { HeadingBlocks, LocationBlock } from "./HeadingBlocks";
import { OWN_FIELDS, type MarkSources } from "./marks";
import { Help, Paper } from "./Paper";
import { PersonnelBlock } from "./PersonnelBlock";
import { labelsOf } from "./profile";
import { ResourcesBlock } from "./ResourcesBlock";
import { SharedParagraphs } from "./SharedParagraphs";
import { useMarks } from "./useMarks";

export interface SheetProps extends Omit<MarkSources, "differences"> {
  address: ListAddress;
  form: string;
  content: Content;
  standing: Standing;
  /** An earlier state of the list. What differs from it is marked. */
  baseline?: Content | undefined;
  /** The position that it shows, where the page's address does not say. Its 204a sheets open there too. */
  at?: number;
}

/** The list as its paper form. It is edited in place where an {@link Editing} context is provided. */
export function Sheet({ address, form, content, standing, baseline, at: given, ...sources }: SheetProps) {
  const labels = labelsOf(form);
  const { marks, table } = useMarks(content, baseline, sources);
  const own = marks[OWN_FIELDS];
  const { incident, period, list } = address;
  const place = useHistoryPlace(address);
  const [open, at] = [place.open, given ?? place.at];
  const attachmentPath = useCallback(
    (attachment: string) => sheetPath({ incident, period, list, attachment }, { open, at }),
    [incident, period, list, open, at],
  );
  return (
    <Paper labels={labels} agency={labels.agency} title={labels.title}>
      <HeadingBlocks heading={standing.heading} />
      <LocationBlock fields={content.fields} marks={own} />
      <PersonnelBlock {...table("personnel")} />
      <AttachmentPath value={attachmentPath}>
        <ResourcesBlock {...table("resources")} />
      </AttachmentPath>
      {TEXTS.map((field) => (
        <section key={field} className={`block block-text ${field}`}>
          <h2>{labels[field]}</h2>
          <Help text={`help.${field}`} />
          <BlockTools block={field} />
          <TextBlock field={field} text={content.texts[field]} mark={own?.[field]} />
          {field === "specialInstructions" && <SharedParagraphs {...table("paragraphs")} address={address} />}
        </section>
      ))}
      <CommunicationsBlock {...table("communications")} />
      <ClosingBlocks
        fields={content.fields}
        signatures={standing.signatures}
        zone={standing.heading.timeZone}
        marks={own}
      />
    </Paper>
  );
}
