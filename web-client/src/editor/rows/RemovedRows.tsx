import { Undo2 } from "lucide-react";
import { use, type ReactNode } from "react";
import type { Table } from "../../api/list";
import { rowName } from "../../content/names";
import { Button } from "../../design/Button";
import { Menu, MenuItem } from "../../design/Menu";
import { t } from "../../i18n";
import { Editing } from "../form/editing";
import type { TableProps } from "./rows";

/** The foot of a table: rows that a comparison shows as gone, and the way to bring a removed one back. */
export function RemovedRows({
  table,
  removed,
  gone = [],
  children,
}: Pick<TableProps, "removed" | "gone"> & { table: Table; children?: ReactNode }) {
  const editor = use(Editing);
  const trigger = (
    <Button variant="quiet">
      <Undo2 />
      {t("editor.removedRows", { count: removed.length })}
    </Button>
  );
  return (
    <>
      {gone.map((row) => (
        <p key={row.id} className="gone-row" data-changed="gone">
          <strong>{t("editor.difference.gone")}</strong>{" "}
          <del>
            {[rowName(table, row), row.cells.leader, row.cells.primary, row.cells.quantity].filter(Boolean).join(" · ")}
          </del>
        </p>
      ))}
      <div className="table-foot">
        {children}
        {editor?.locked === false && removed.length > 0 && (
          <Menu trigger={trigger}>
            {removed.toReversed().map((row) => (
              <MenuItem key={row.id} onAction={() => editor.sync.edit({ type: "RestoreRow", table, row: row.id })}>
                {t("editor.row.restore", { name: rowName(table, row) })}
              </MenuItem>
            ))}
          </Menu>
        )}
      </div>
    </>
  );
}
