import { memo, use } from "react";
import { rowName } from "../../content/names";
import { fieldName } from "../../i18n/names";
import { Cell } from "../cells/Cell";
import { Tick } from "../cells/Tick";
import { TableChecks } from "../checks/Checks";
import { ChannelCell } from "../picking/ChannelCell";
import { ChannelMenu } from "../picking/ChannelMenu";
import { Grid } from "../rows/Grid";
import { RemovedRows } from "../rows/RemovedRows";
import { cellProps, FormRow, RowNote, type RowProps, type TableProps } from "../rows/rows";
import { BlockTools } from "./BlockTools";
import { EmergencyLines } from "./EmergencyLines";
import { Help } from "./Paper";
import { FormLabels } from "./profile";

const table = "communications";
const TYPED = ["name", "function", "primary", "secondary"] as const;

/** Block 8. */
export const CommunicationsBlock = memo(function CommunicationsBlock(props: TableProps) {
  const labels = use(FormLabels);
  return (
    <section className="block block-communications">
      <h2>
        {labels.communications} <span className="hint">{labels.communicationsHint}</span>
      </h2>
      <Help text="help.communications" />
      <BlockTools block="communications" />
      <Grid {...props} table={table} columns={[...TYPED, "emergency"]} headings={labels} Line={Line} />
      <TableChecks table={table} marks={props.marks} />
      <RemovedRows {...props} table={table}>
        <ChannelMenu rows={props.rows} />
      </RemovedRows>
      <EmergencyLines rows={props.rows} />
    </section>
  );
});

const Line = memo(function Line(props: RowProps) {
  const { row, blank, marks } = props;
  return (
    <FormRow table={table} row={row} name={rowName(table, row)} blank={blank} marks={marks}>
      {TYPED.map((column) => (
        <td key={column} className={column} data-label={fieldName(column)}>
          {column === "name" ? (
            <ChannelCell {...cellProps(table, props, column)} row={row} blank={blank} />
          ) : (
            <Cell {...cellProps(table, props, column)} />
          )}
          {column === "name" && <RowNote marks={marks} />}
        </td>
      ))}
      <td className="emergency" data-label={fieldName("emergency")}>
        <Tick {...cellProps(table, props, "emergency")} />
      </td>
    </FormRow>
  );
});
