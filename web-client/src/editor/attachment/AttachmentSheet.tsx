import type { ReactNode } from "react";
import type { AttachmentText } from "../../api/list";
import { ENCLOSURES } from "../../content/columns";
import { findRow, textPath } from "../../content/content";
import { t } from "../../i18n";
import { fieldName } from "../../i18n/names";
import { wallTime } from "../../time/format";
import { Cell } from "../cells/Cell";
import { Marked } from "../cells/Marked";
import { Tick } from "../cells/Tick";
import { Approvals } from "../form/ClosingBlocks";
import { HeadingBlocks } from "../form/HeadingBlocks";
import { OWN_FIELDS, type Mark } from "../form/marks";
import { Help, Paper } from "../form/Paper";
import { formBranch, formMoment, labelsOf } from "../form/profile";
import type { SheetProps } from "../form/Sheet";
import { useMarks } from "../form/useMarks";
import { TextBlock } from "../longtext/TextBlock";
import { attachmentLabels } from "./labels";
import { Supplies } from "./Supplies";
import "./attachment.css";

const table = "resources";

/** Whose block each is to fill in. */
const OWNERS = {
  branch: "list",
  division: "list",
  identifier: "list",
  leader: "list",
  siteLocation: "operations",
  siteInstructions: "operations",
  supplies: "operations",
  siteEnvironment: "planning",
  siteSafety: "safety",
  enclosures: "planning",
  attachmentPreparer: "resources",
} as const;

/** A row's ICS 204a-OS. Like the list, it is edited in place where an {@link Editing} context is provided. */
export function AttachmentSheet({ row, form, content, standing, baseline, ...sources }: SheetProps & { row: string }) {
  const profile = labelsOf(form);
  const labels = attachmentLabels(profile.language);
  const { marks, table: tableOf } = useMarks(content, baseline, sources);
  const [ofList, ofRow] = [marks[OWN_FIELDS], marks[`${table}/${row}`]];
  const cells = findRow(content, { table, row })?.cells ?? {};
  const { branch, division, group } = content.fields;
  const prepared = standing.signatures.find(({ kind }) => kind === "prepared");
  const when = (time: string) => formMoment(profile, wallTime(time, standing.heading.timeZone));

  const cell = (column: string) => ({
    place: { table, row, column } as const,
    label: fieldName(column),
    value: cells[column] ?? "",
    mark: ofRow?.[column],
  });
  const block = (name: keyof typeof OWNERS, children: ReactNode, look = "") => {
    const owner = OWNERS[name];
    return (
      <section className={`block part-${name} ${look}`}>
        <div className="block-head">
          <h2>{labels[name]}</h2>
          <span className={`owner ${owner}`}>{t(`attachment.owner.${owner}`)}</span>
        </div>
        <Help text={`help.attachment.${isFromList(name) ? "fromList" : name}`} />
        {children}
      </section>
    );
  };
  const copied = (name: "branch" | "division" | "identifier" | "leader", value = "", mark?: Mark) =>
    block(
      name,
      <Marked place={{ table, row, column: name }} mark={{ difference: mark?.difference }}>
        <div className="cell-text">{value}</div>
      </Marked>,
      "copied",
    );
  const text = (field: AttachmentText, foot?: ReactNode) =>
    block(
      field,
      <>
        <TextBlock field={textPath({ field, row })} text={cells[field] ?? ""} mark={ofRow?.[field]} />
        {foot}
      </>,
      "block-text",
    );
  const entry = (column: "siteSafetyPlan" | "withOther") => (
    <div className="entry">
      <span>{labels[column]}</span>
      <Cell {...cell(column)} />
    </div>
  );

  return (
    <Paper labels={profile} title={labels.title} className="attachment">
      <HeadingBlocks heading={standing.heading} />
      {copied("branch", formBranch(profile, branch), ofList?.branch)}
      {copied("division", [division, group].filter(Boolean).join(" / "), ofList?.division ?? ofList?.group)}
      {copied("identifier", cell("identifier").value || profile.placeholder, ofRow?.identifier)}
      {copied("leader", cells.leader, ofRow?.leader)}
      {block("siteLocation", <Cell {...cell("siteLocation")} />)}
      {text("siteInstructions")}
      {block("supplies", <Supplies {...tableOf("supplies")} owner={row} headings={labels} />)}
      {text("siteEnvironment")}
      {text("siteSafety", entry("siteSafetyPlan"))}
      {block(
        "enclosures",
        <div className="enclosures">
          {ENCLOSURES.map((column) => (
            <Tick key={column} {...cell(column)}>
              {labels[column]}
            </Tick>
          ))}
          {entry("withOther")}
        </div>,
      )}
      {block(
        "attachmentPreparer",
        <>
          <div className="line">
            <div className="entry">
              <span>{profile.preparerName}</span>
              <Cell {...cell("attachmentPreparer")} fallback={prepared?.by.name} placeholder={t("editor.signersOwn")} />
            </div>
            <div className="entry">
              <span>{profile.signedAt}</span>
              <span className="written">{prepared && when(prepared.time)}</span>
            </div>
          </div>
          <Approvals signatures={standing.signatures} when={when} />
        </>,
        "block-preparer",
      )}
    </Paper>
  );
}

function isFromList(name: keyof typeof OWNERS): name is "branch" | "division" | "identifier" | "leader" {
  return OWNERS[name] === "list";
}
