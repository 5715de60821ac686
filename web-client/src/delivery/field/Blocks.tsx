import { Children, memo, type ReactNode } from "react";
import type { FieldSheet } from "../../api/field";
import { ENCLOSURES } from "../../content/columns";
import { ATTACHMENT_TEXTS, type Row } from "../../content/content";
import { rowName } from "../../content/names";
import { t } from "../../i18n";
import { fieldName } from "../../i18n/names";
import { Callable } from "./Callable";
import { Card, Lines } from "./Card";
import { contentOfSheet } from "./sheets";

const RESOURCE = [
  "leader",
  "persons",
  "contact",
  "reportingPlace",
  "reportingTime",
  "dropOff",
  "pickUp",
  "equipment",
  "transport",
  "notes",
  "lastWorkDay",
  "requestNumber",
  "shared",
  "briefed",
];
const ATTACHMENT = [
  "siteLocation",
  ...ATTACHMENT_TEXTS,
  "siteSafetyPlan",
  ...ENCLOSURES,
  "withOther",
  "attachmentPreparer",
];

/** The sheet, in the order in which a crew needs it. */
export const Blocks = memo(function Blocks({ sheet }: { sheet: FieldSheet }) {
  const { fields, texts, tables } = contentOfSheet(sheet);
  const lines = (emergency: boolean) =>
    tables.communications
      .filter(
        ({ cells }) =>
          "emergency" in cells === emergency && (cells.name ?? cells.function ?? cells.primary ?? cells.secondary),
      )
      .map((row) => (
        <Card
          key={row.id}
          title={rowName("communications", row)}
          cells={row.cells}
          columns={[...(row.cells.name ? ["function"] : []), "primary", "secondary"]}
        />
      ));
  return (
    <>
      <Block title={t("field.emergency")} className="emergency">
        {lines(true)}
      </Block>
      <Block title={fieldName("workAssignment")}>{paragraph(texts.workAssignment)}</Block>
      <Block title={fieldName("specialInstructions")}>
        {paragraph(texts.specialInstructions)}
        {tables.paragraphs.map(({ id, cells }) => (
          <div key={id} className="card">
            {cells.title && <h3>{cells.title}</h3>}
            {paragraph(cells.text)}
          </div>
        ))}
      </Block>
      <Block title={t("field.resources", { count: tables.resources.length })}>
        {tables.resources.map((row) => (
          <Card key={row.id} title={rowName("resources", row)} cells={row.cells} columns={RESOURCE}>
            {"attachment" in row.cells && <Attachment row={row} supplies={tables.supplies} />}
          </Card>
        ))}
      </Block>
      <Block title={t("field.personnel")}>
        {tables.personnel
          .filter(({ cells }) => cells.name ?? cells.contact)
          .map(({ id, cells }) => (
            <Card
              key={id}
              title={cells.post ? fieldName(cells.post) : t("field.personnel")}
              cells={cells}
              columns={["name", "contact"]}
            />
          ))}
      </Block>
      <Block title={t("field.communications")}>{lines(false)}</Block>
      <Block title={t("field.approvedBy")}>
        {sheet.approvers.map(({ role, name }, index) => (
          <p key={index}>
            {name}, {t(`roles.${role}`)}
          </p>
        ))}
        <Lines cells={fields} columns={["preparerName", "preparerTitle"]} />
      </Block>
    </>
  );
});

function paragraph(text = "") {
  return (
    text.trim() !== "" && (
      <p className="typed">
        <Callable text={text.trim()} />
      </p>
    )
  );
}

function Block({ title, className, children }: { title: string; className?: string; children: ReactNode }) {
  if (Children.toArray(children).length === 0) return null;
  return (
    <section className={className} aria-label={title}>
      <h2>{title}</h2>
      {children}
    </section>
  );
}

/** Open from the start: it holds safety instructions, which nobody should have to look for. */
function Attachment({ row, supplies }: { row: Row; supplies: readonly Row[] }) {
  const own = supplies.filter(({ cells }) => cells.owner === row.id);
  return (
    <details open>
      <summary>{t("field.attachment")}</summary>
      <Lines cells={row.cells} columns={ATTACHMENT} />
      {own.length > 0 && <h4>{t("field.supplies")}</h4>}
      {own.map(({ id, cells }) => (
        <p key={id} className="typed">
          <Callable text={[cells.description, cells.quantity, cells.comment].filter(Boolean).join(" · ")} />
        </p>
      ))}
    </details>
  );
}
