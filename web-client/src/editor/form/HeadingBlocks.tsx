import { memo, use } from "react";
import type { Heading } from "../../api/list";
import type { Content } from "../../content/content";
import { fieldName } from "../../i18n/names";
import { endWallTime, wallTime } from "../../time/format";
import { Cell } from "../cells/Cell";
import { BlockTools } from "./BlockTools";
import { Editing } from "./editing";
import type { MarkSet } from "./marks";
import { Help } from "./Paper";
import { formBranch, formDay, FormLabels, formMoment } from "./profile";

/** Blocks 1 and 2. They belong to the incident and the period, and are changed there. */
export const HeadingBlocks = memo(function HeadingBlocks({ heading }: { heading: Heading }) {
  const labels = use(FormLabels);
  const [from, to] = [wallTime(heading.from, heading.timeZone), endWallTime(heading.to, heading.timeZone)];
  const times = labels.timeFrom
    ? [
        [labels.from, formDay(labels, from.day)],
        [labels.to, formDay(labels, to.day)],
        [labels.timeFrom, from.time],
        [labels.timeTo, to.time],
      ]
    : [
        [labels.from, formMoment(labels, from)],
        [labels.to, formMoment(labels, to)],
      ];
  return (
    <>
      <section className="block block-incident">
        <h2>{labels.incidentName}</h2>
        <Help text="help.incidentName" />
        <p className="incident-name">{heading.incidentName}</p>
        <p className="muted small">{heading.incidentNumber}</p>
      </section>
      <section className="block block-period">
        <h2>{labels.period}</h2>
        <Help text="help.period" />
        <dl>
          {times.map(([label, value]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </section>
    </>
  );
});

/** Block 3. Where it is only read, it reads as it prints. */
export const LocationBlock = memo(function LocationBlock(props: { fields: Content["fields"]; marks?: MarkSet }) {
  const labels = use(FormLabels);
  const fields =
    use(Editing)?.locked === false
      ? props.fields
      : { ...props.fields, branch: formBranch(labels, props.fields.branch) };
  return (
    <section className={labels.capitalLocation ? "block block-location capitals" : "block block-location"}>
      <h2>{labels.location}</h2>
      <Help text="help.location" />
      <BlockTools block="location" />
      {(["branch", "division", "group", "stagingArea"] as const).map((field) => (
        <div key={field} className="entry">
          <span>{labels[field]}</span>
          <Cell place={{ field }} label={fieldName(field)} value={fields[field]} mark={props.marks?.[field]} />
        </div>
      ))}
    </section>
  );
});
