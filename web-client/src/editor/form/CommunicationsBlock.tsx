import { memo, use } from "react";
import { t } from "../../i18n";
import { Cell } from "../cells/Cell";
import { Tick } from "../cells/Tick";
import { RemovedRows } from "../rows/RemovedRows";
import { cellProps, FormRow, RowNote, useBlankRow, type RowProps, type TableProps } from "../rows/rows";
import { Editing } from "./editing";
import { fieldName, rowName } from "./names";
import { FormLabels } from "./profile";

const table = "communications";
const TYPED = ["name", "function", "primary", "secondary"] as const;

/** Block 8. */
export function CommunicationsBlock({ rows, removed, gone, marks }: TableProps) {
  const labels = use(FormLabels);
  const editor = use(Editing);
  const { shown, blank } = useBlankRow(rows, removed);
  return (
    <section className="block block-communications">
      <h2>
        {labels.communications} <span className="hint">{labels.communicationsHint}</span>
      </h2>
      <table className="grid">
        <thead>
          <tr>
            {[...TYPED, "emergency" as const].map((column) => (
              <th key={column} className={column}>
                {labels[column]}
              </th>
            ))}
            {editor && <td className="row-tools" />}
          </tr>
        </thead>
        <tbody>
          {shown.map((row, index) => (
            <Line key={row.id} row={row} number={index + 1} blank={row === blank} marks={marks[`${table}/${row.id}`]} />
          ))}
        </tbody>
      </table>
      <RemovedRows table={table} removed={removed} gone={gone} />
    </section>
  );
}

const Line = memo(function Line(props: RowProps) {
  const { row, blank, marks } = props;
  return (
    <FormRow table={table} row={row} name={rowName(table, row)} blank={blank} marks={marks}>
      {TYPED.map((column) => (
        <td key={column} className={column} data-label={fieldName(column)}>
          <Cell
            {...cellProps(table, props, column)}
            placeholder={blank && column === "name" ? t("editor.addLine") : undefined}
          />
          {column === "name" && <RowNote marks={marks} />}
        </td>
      ))}
      <td className="emergency" data-label={fieldName("emergency")}>
        <Tick {...cellProps(table, props, "emergency")} />
      </td>
    </FormRow>
  );
});
