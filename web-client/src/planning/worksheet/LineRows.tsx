import { Trash2 } from "lucide-react";
import { use } from "react";
import { Link } from "wouter";
import type { ListSummary } from "../../api/list";
import type { Count, Line, TextField, Worksheet } from "../../api/worksheet";
import { Badge, StatusBadge } from "../../design/Badge";
import { Button } from "../../design/Button";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { branchOf } from "../periods/progress";
import { Sending } from "./Sending";
import { SheetCell } from "./SheetCell";

export const trailing = ["overhead", "equipment", "reportingPlace", "reportingTime"] as const;

interface Props {
  line: Line;
  categories: Worksheet["categories"];
  list: (ListSummary & { href: string }) | undefined;
  /** The blank line at the end, whose first value adds it. */
  isNew: boolean;
  onRemove: () => void;
}

/** One line, in the three rows that it has on the paper form. */
export function LineRows({ line, categories, list, isNew, onRemove }: Props) {
  const { edits } = use(Sending);
  const name = isNew ? t("worksheet.newLine") : listName(line);
  const label = (what: string) => t("worksheet.cellOf", { what, line: name });
  const counts = categories.map(({ category, name }) => ({
    ...line.counts.find((count) => count.category === category),
    category,
    name,
  }));
  const positions = line.counts.slice(categories.length).filter(({ need }) => need > 0);
  const text = (field: TextField, locked = false) => (
    <SheetCell
      line={line.line}
      field={field}
      label={label(t(`worksheet.field.${field}`))}
      value={line[field]}
      locked={locked}
    />
  );
  return (
    <tbody>
      <tr>
        <th scope="rowgroup" rowSpan={3} className="worksheet-where">
          {list ? (
            <div className="worksheet-list">
              <Link href={list.href}>{name}</Link>
              <span className="muted small">{branchOf(list)}</span>
              <StatusBadge status={list.status} revision={list.revision} />
            </div>
          ) : (
            <div className="worksheet-location">
              <span className="visually-hidden">{name}</span>
              {(["branch", "division", "group"] as const).map((field) => (
                <div key={field}>
                  <span aria-hidden>{t(`worksheet.field.${field}`)}</span>
                  <SheetCell
                    line={line.line}
                    field={field}
                    label={label(t(`worksheet.field.${field}`))}
                    value={line[field]}
                  />
                </div>
              ))}
              {line.fault && <p className="tone-warn">{t(`worksheet.fault.${line.fault}`)}</p>}
            </div>
          )}
        </th>
        <td rowSpan={3}>{text("workAssignment", list !== undefined && list.status !== "draft")}</td>
        <th scope="row">{t("worksheet.field.required")}</th>
        {counts.map(({ category, name, required }) => (
          <td key={category} className="count">
            <SheetCell
              line={line.line}
              field="required"
              category={category}
              label={label(t("worksheet.requiredOf", { name }))}
              value={String(required ?? "")}
            />
          </td>
        ))}
        {trailing.map((field) => (
          <td key={field} rowSpan={3}>
            {text(field)}
            {field === "overhead" && positions.length > 0 && (
              <p className="worksheet-positions">
                {positions.map(({ category, name, need }) => (
                  <Badge key={category} tone="warn">
                    {t("worksheet.needOf", { count: need, name })}
                  </Badge>
                ))}
              </p>
            )}
          </td>
        ))}
        <td rowSpan={3} className="worksheet-end">
          {edits && !isNew && !line.hasList && (
            <Button variant="quiet" aria-label={t("worksheet.removeLine", { name })} onPress={onRemove}>
              <Trash2 />
            </Button>
          )}
        </td>
      </tr>
      <CountedRows counts={counts} />
    </tbody>
  );
}

/** Have and Need. Where nothing is required or had, they stay empty, so that the eye finds the rest. */
export function CountedRows({ counts }: { counts: (Partial<Count> & Pick<Count, "category">)[] }) {
  return (["have", "need"] as const).map((row) => (
    <tr key={row} className={row}>
      <th scope="row">{t(`worksheet.${row}`)}</th>
      {counts.map(({ category, required, have, need }) => (
        <td key={category} className={row === "need" && need ? "count counted short" : "count counted"}>
          {row === "have" ? (required || have ? have : "") : required ? need : ""}
        </td>
      ))}
    </tr>
  ));
}
