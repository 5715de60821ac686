import { memo, useMemo } from "react";
import type { Row } from "../../content/content";
import { rowName } from "../../content/names";
import { t } from "../../i18n";
import { fieldName } from "../../i18n/names";
import { Cell } from "../cells/Cell";
import { Grid } from "../rows/Grid";
import { RemovedRows } from "../rows/RemovedRows";
import { cellProps, FormRow, RowNote, type RowProps, type TableProps } from "../rows/rows";

const table = "supplies";
const COLUMNS = ["description", "quantity", "comment"] as const;

interface Props extends TableProps {
  /** The row of block 5 whose 204a this is. */
  owner: string;
  headings: Record<(typeof COLUMNS)[number], string>;
}

const ownedBy = (owner: string | undefined) => (row: Row) => row.cells.owner === owner;

/** Block 9 of a 204a. The list keeps all its attachments' lines in one table. */
export function Supplies({ owner, headings, rows, removed, gone, marks }: Props) {
  const seed = useMemo(() => ({ owner }), [owner]);
  const owned = ownedBy(owner);
  const own = { rows: rows.filter(owned), removed: removed.filter(owned), gone: gone?.filter(owned), marks };
  return (
    <>
      <Grid {...own} table={table} columns={COLUMNS} headings={headings} seed={seed} Line={Line} />
      <RemovedRows {...own} table={table} />
    </>
  );
}

const Line = memo(function Line(props: RowProps) {
  const { row, blank, marks } = props;
  const name = rowName(table, row);
  return (
    <FormRow table={table} row={row} name={name} blank={blank} marks={marks} isPeer={ownedBy(row.cells.owner)}>
      {COLUMNS.map((column) => (
        <td key={column} className={column} data-label={fieldName(column)}>
          <Cell
            {...cellProps(table, props, column)}
            placeholder={blank && column === "description" ? t("editor.addLine") : undefined}
          />
          {column === "description" && <RowNote marks={marks} />}
        </td>
      ))}
    </FormRow>
  );
});
