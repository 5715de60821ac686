import { use, useState } from "react";
import type { Overview } from "../../api/list";
import { pagePath } from "../../api/paths";
import type { Line, Worksheet } from "../../api/worksheet";
import { FormDialog } from "../../design/Dialog";
import { moveByKey } from "../../editor/cells/navigation";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { blankLineOf } from "./blankLine";
import { CountedRows, LineRows, trailing } from "./LineRows";
import { Sending } from "./Sending";

interface Props {
  overview: Overview;
  worksheet: Worksheet;
  onCategory: (category: Worksheet["categories"][number]) => void;
}

export function SheetTable({ overview, worksheet: { categories, lines }, onCategory }: Props) {
  const { sheet, send, edits } = use(Sending);

  const [removing, setRemoving] = useState<Line | null>(null);
  const blank = blankLineOf(sheet, lines);

  const listOf = ({ line }: Line) => {
    const list = overview.lists.find((each) => each.list === line);
    return list && { ...list, href: pagePath(overview.incident, overview.period, line) };
  };
  const totals = categories.map(({ category }, index) => {
    const sum = (row: "required" | "have" | "need") =>
      lines.reduce((total, { counts }) => total + (counts[index]?.[row] ?? 0), 0);
    return { category, required: sum("required"), have: sum("have"), need: sum("need") };
  });
  return (
    <div className="worksheet">
      <table aria-label={t("periods.tab.worksheet")} onKeyDown={moveByKey}>
        <thead>
          <tr>
            <th scope="col" className="worksheet-where">
              {t("worksheet.where")}
            </th>
            <th scope="col" className="workAssignment">
              {t("worksheet.field.workAssignment")}
            </th>
            <th scope="col">{t("worksheet.resources")}</th>
            {categories.map((each) => (
              <th key={each.category} scope="col" className="count">
                {edits ? <button onClick={() => onCategory(each)}>{each.name}</button> : each.name}
              </th>
            ))}
            {trailing.map((field) => (
              <th key={field} scope="col" className={field}>
                {t(`worksheet.field.${field}`)}
              </th>
            ))}
            <th scope="col" className="worksheet-end">
              <span className="visually-hidden">{t("common.actions")}</span>
            </th>
          </tr>
        </thead>
        {(edits ? [...lines, blank] : lines).map((line) => (
          <LineRows
            key={line.line}
            line={line}
            categories={categories}
            list={listOf(line)}
            isNew={line === blank}
            onRemove={() => setRemoving(line)}
          />
        ))}
        {categories.length > 0 && (
          <tfoot>
            <tr>
              <th scope="rowgroup" rowSpan={3} className="worksheet-where">
                {t("worksheet.total")}
              </th>
              <td rowSpan={3} />
              <th scope="row">{t("worksheet.field.required")}</th>
              {totals.map(({ category, required }) => (
                <td key={category} className="count counted">
                  {required || ""}
                </td>
              ))}
              <td rowSpan={3} colSpan={trailing.length + 1} />
            </tr>
            <CountedRows counts={totals} />
          </tfoot>
        )}
      </table>
      {edits && removing && (
        <FormDialog
          title={t("worksheet.removeLine", { name: listName(removing) })}
          submitLabel={t("worksheet.remove")}
          onSubmit={() => send({ type: "RemoveWorksheetLine", line: removing.line })}
          onClose={() => setRemoving(null)}
          danger
        />
      )}
    </div>
  );
}
