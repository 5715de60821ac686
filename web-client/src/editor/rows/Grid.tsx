import { use, useMemo, useState, type ComponentType } from "react";
import { newId } from "../../api/ids";
import type { Table } from "../../api/list";
import type { Cells, Row } from "../../content/content";
import { Editing } from "../form/editing";
import { pasteCells } from "../pasting/paste";
import type { RowProps, TableProps } from "./rows";

interface Props<Column extends string> extends TableProps {
  table: Table;
  columns: readonly Column[];
  headings: Partial<Record<NoInfer<Column>, string>>;
  /** What a new row starts with. */
  seed?: Cells;
  Line: ComponentType<RowProps>;
}

/** A table that ends in a blank row. That has its id already, so it stays the same element, and in focus, once added. */
export function Grid<Column extends string>(props: Props<Column>) {
  const { table, columns, headings, seed, Line, rows, removed, marks } = props;
  const editor = use(Editing);
  const [id, setId] = useState(() => newId());
  const taken = [...rows, ...removed].some((row) => row.id === id);
  if (taken) setId(newId());
  const blank = useMemo<Row>(() => ({ id, cells: { ...seed } }), [id, seed]);
  const shown = editor?.locked === false && !taken ? [...rows, blank] : rows;
  return (
    <table className="grid" onPaste={(event) => pasteCells(event, editor, { ...props, seed: blank.cells })}>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column} className={column}>
              {headings[column]}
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
