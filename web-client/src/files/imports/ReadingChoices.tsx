import type { DateOrder, ImportReport, TablePlacement } from "../../api/imports";
import { FieldRow, Select } from "../../design/fields";
import { t } from "../../i18n";
import { withColumn, type Choices } from "./choices";

interface Props {
  report: ImportReport;
  fields: { value: string; label: string }[];
  choices: Choices;
  onChange: (choices: Choices) => void;
}

const orders: DateOrder[] = ["month-first", "day-first"];

/** How a table was understood, with a way to say otherwise. */
export function ReadingChoices({ report: { table, columns, dateOrder }, fields, choices, onChange }: Props) {
  if (!table) return null;
  // A column with nothing in it, and no meaning, needs no decision.
  const shown = columns.filter(({ number, field, example }) => field ?? (example || choices.columns?.[number] === ""));
  return (
    <>
      <FieldRow>
        {table.sheets.length > 1 && (
          <Select
            label={t("imports.sheet")}
            value={choices.sheet ?? table.sheet}
            options={table.sheets.map((sheet) => ({ value: sheet, label: sheet }))}
            onChange={(sheet) => onChange({ sheet })}
          />
        )}
        <Select
          label={t("imports.header")}
          value={String(choices.header ?? table.header)}
          options={headerOptions(table)}
          onChange={(line) =>
            onChange({ ...choices, ...(table.sheet && { sheet: table.sheet }), header: Number(line) })
          }
        />
        {dateOrder && (
          <Select
            label={t("imports.dateOrder")}
            value={choices.dateOrder ?? dateOrder}
            options={orders.map((value) => ({ value, label: t(`imports.${value}`) }))}
            onChange={(order) => onChange({ ...choices, dateOrder: order })}
          />
        )}
      </FieldRow>
      <ul className="import-columns" aria-label={t("imports.columns")}>
        {shown.map(({ number, heading, field, example }) => (
          <li key={number} className={field ? undefined : "unused"} title={heading}>
            <Select
              label={heading || t("imports.column", { number })}
              description={example}
              value={choices.columns?.[number] ?? field ?? ""}
              options={[{ value: "", label: t("imports.unused") }, ...fields]}
              onChange={(chosen) => onChange(withColumn(choices, number, chosen))}
            />
          </li>
        ))}
      </ul>
    </>
  );
}

function headerOptions({ firstLines }: TablePlacement) {
  const lines = firstLines.map(({ line, text }) => ({ value: String(line), label: t("imports.line", { line, text }) }));
  return [{ value: "0", label: t("imports.noHeader") }, ...lines];
}
