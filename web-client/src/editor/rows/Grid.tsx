import { use, useMemo, useState, type ComponentType } from "react";
import { newId } from "../../api/ids";
import type { Table } from "../../api/list";
import type { Row } from "../../sync/content";
import { Editing } from "../form/editing";
import { FormLabels, type Labels } from "../form/profile";
import type { RowProps, TableProps } from "./rows";

interface Props extends TableProps {
  table: Table;
  columns: readonly (keyof Labels)[];
  Line: ComponentType<RowProps>;
}

/** A table that ends in a blank row. That has its id already, so it stays the same element, and in focus, once added. */
export function Grid({ table, columns, Line, rows, removed, marks }: Props) {
  const labels = use(FormLabels);
  const editor = use(Editing);
  const [id, setId] = useState(() => newId());
  const taken = [...rows, ...removed].some((row) => row.id === id);
  if (taken) setId(newId());
  const blank = useMemo<Row>(() => ({ id, cells: {} }), [id]);
  const shown = editor?.locked === false && !taken ? [...rows, blank] : rows;
  return (
    <table className="grid">
      <thead>
        <tr>
          {columns.map((column) => (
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
  );
}
