import { memo, use } from "react";
import type { Heading } from "../../api/list";
import type { Content } from "../../sync/content";
import { endWallTime, formatDay, wallTime } from "../../time/format";
import { Cell } from "../cells/Cell";
import type { MarkSet } from "./marks";
import { fieldName } from "./names";
import { FormLabels } from "./profile";

interface Props {
  heading: Heading;
  fields: Content["fields"];
  marks: MarkSet | undefined;
}

/** Blocks 1 to 3. The first two belong to the incident and the period, and are changed there. */
export const HeadingBlocks = memo(function HeadingBlocks({ heading, fields, marks }: Props) {
  const labels = use(FormLabels);
  const [from, to] = [wallTime(heading.from, heading.timeZone), endWallTime(heading.to, heading.timeZone)];
  const times = [
    [labels.dateFrom, formatDay(from.day, "numeric")],
    [labels.dateTo, formatDay(to.day, "numeric")],
    [labels.timeFrom, from.time],
    [labels.timeTo, to.time],
  ];
  return (
    <>
      <section className="block block-incident">
        <h2>{labels.incidentName}</h2>
        <p className="incident-name">{heading.incidentName}</p>
        <p className="muted small">{heading.incidentNumber}</p>
      </section>
      <section className="block block-period">
        <h2>{labels.period}</h2>
        <dl>
          {times.map(([label, value]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </section>
      <section className="block block-location">
        <h2>{labels.location}</h2>
        {(["branch", "division", "group", "stagingArea"] as const).map((field) => (
          <div key={field} className="entry">
            <span>{labels[field]}</span>
            <Cell place={{ field }} label={fieldName(field)} value={fields[field]} mark={marks?.[field]} />
          </div>
        ))}
      </section>
    </>
  );
});
