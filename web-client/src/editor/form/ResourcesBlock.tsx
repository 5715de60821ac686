import { ArrowRightLeft, ListPlus, Unlink, Users } from "lucide-react";
import { memo, use, useState } from "react";
import type { Row } from "../../content/content";
import { rowName } from "../../content/names";
import { MenuItem } from "../../design/Menu";
import { t } from "../../i18n";
import { replace } from "../../sync/edits";
import { AttachmentItem, AttachmentLink } from "../attachment/AttachmentLink";
import { Cell } from "../cells/Cell";
import { Tick } from "../cells/Tick";
import { TableChecks } from "../checks/Checks";
import { IdentifierCell, unlink } from "../picking/IdentifierCell";
import { DetailsDialog, DetailsLine } from "../rows/Details";
import { Grid } from "../rows/Grid";
import { MoveDialog } from "../rows/MoveDialog";
import { RemovedRows } from "../rows/RemovedRows";
import { cellProps, FormRow, RowNote, type RowProps, type TableProps } from "../rows/rows";
import { BlockTools } from "./BlockTools";
import type { Editor } from "./editing";
import { Help } from "./Paper";
import { FormLabels } from "./profile";

const table = "resources";
const COLUMNS = ["identifier", "leader", "persons", "contact", "notes"] as const;

/** Block 5. */
export const ResourcesBlock = memo(function ResourcesBlock(props: TableProps) {
  const labels = use(FormLabels);
  return (
    <section className="block block-resources">
      <h2>{labels.resources}</h2>
      <Help text="help.resources" />
      <BlockTools block="resources" />
      <Grid
        {...props}
        table={table}
        columns={labels.attachment ? [...COLUMNS, "attachment"] : COLUMNS}
        headings={labels}
        Line={ResourceRow}
      />
      <TableChecks table={table} marks={props.marks} />
      <RemovedRows {...props} table={table}>
        <HeadCount rows={props.rows} />
      </RemovedRows>
    </section>
  );
});

function HeadCount({ rows }: { rows: readonly Row[] }) {
  const counts = rows.map(({ cells }) => cells.persons ?? "").filter((typed) => /^\d{1,6}$/.test(typed));
  const persons = counts.reduce((sum, count) => sum + Number(count), 0);
  const uncounted = rows.length - counts.length;
  return <p className="head-count">{t("editor.headCount", { resources: rows.length, persons, uncounted })}</p>;
}

const ResourceRow = memo(function ResourceRow(props: RowProps) {
  const { row, blank, marks } = props;
  const labels = use(FormLabels);
  const [dialog, setDialog] = useState<"details" | "move" | null>(null);
  const close = () => setDialog(null);
  const cell = (column: string) => cellProps(table, props, column);
  const shared = row.cells.shared ?? "";
  const extras = ({ sync }: Editor) => (
    <>
      <MenuItem onAction={() => setDialog("details")}>
        <ListPlus />
        {t("editor.row.details")}
      </MenuItem>
      <MenuItem onAction={() => sync.edit(replace(cell("shared").place, shared, shared ? "" : "true"))}>
        <Users />
        {t(shared ? "editor.row.unshare" : "editor.row.share")}
      </MenuItem>
      <AttachmentItem sync={sync} row={row} />
      {row.cells.resource && (
        <MenuItem onAction={() => unlink(sync, row)}>
          <Unlink />
          {t("editor.pick.unlink")}
        </MenuItem>
      )}
      <MenuItem onAction={() => setDialog("move")}>
        <ArrowRightLeft />
        {t("editor.row.move")}
      </MenuItem>
    </>
  );
  return (
    <FormRow table={table} row={row} name={rowName(table, row)} blank={blank} marks={marks} extras={extras}>
      <td className="identifier" data-label={labels.identifier}>
        <IdentifierCell
          {...cell("identifier")}
          row={row}
          blank={blank}
          marks={marks}
          fallback={blank ? undefined : labels.placeholder}
        />
        <AttachmentLink row={row} marks={marks} />
        <RowNote marks={marks} />
      </td>
      <td className="leader" data-label={labels.leader}>
        <Cell {...cell("leader")} />
      </td>
      <td className="persons" data-label={labels.persons}>
        <Cell {...cell("persons")} count />
      </td>
      <td className="contact" data-label={t("editor.field.contact")}>
        <Cell {...cell("contact")} />
      </td>
      <td className="notes" data-label={t("editor.field.notes")}>
        <Cell {...cell("notes")} />
        <DetailsLine row={row} marks={marks} />
        {dialog === "details" && <DetailsDialog row={row} marks={marks} onClose={close} />}
        {dialog === "move" && <MoveDialog row={row} onClose={close} />}
      </td>
      {labels.attachment && (
        <td className="attachment" data-label={labels.attachment}>
          <Tick {...cell("attachment")} />
        </td>
      )}
    </FormRow>
  );
});
