import { ArrowDown, ArrowUp, Ellipsis, Trash2 } from "lucide-react";
import { Button } from "../../design/Button";
import { Menu, MenuItem } from "../../design/Menu";
import { t } from "../../i18n";
import { focusField } from "../cells/navigation";
import type { Editor } from "../form/editing";
import { shiftRow } from "./order";
import type { FormRowProps } from "./rows";

/** Tab passes it by, on the way to the next row; the right arrow and Shift+F10 reach it. */
export function RowMenu({ table, row, name, fixed, isPeer, extras, editor }: FormRowProps & { editor: Editor }) {
  const { sync } = editor;
  const address = { table, row: row.id };
  const remove = () => {
    const rows =
      sync.state().list?.content.tables[table].filter((each) => table === "personnel" || (isPeer?.(each) ?? true)) ??
      [];
    const index = rows.findIndex(({ id }) => id === row.id);
    const next = rows[index + 1] ?? rows[index - 1];
    sync.edit(table === "resources" ? { type: "ReleaseResource", row: row.id } : { type: "RemoveRow", ...address });
    focusField(next ? `${table}/${next.id}/` : `${table}/`);
  };
  const trigger = (
    <Button
      variant="quiet"
      excludeFromTabOrder
      aria-label={t("editor.row.menu", { name })}
      data-path={`menu/${row.id}`}
    >
      <Ellipsis />
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {extras?.(editor)}
      {!fixed && (
        <>
          <MenuItem onAction={() => shiftRow(sync, address, -1, isPeer)}>
            <ArrowUp />
            {t("editor.row.up")}
          </MenuItem>
          <MenuItem onAction={() => shiftRow(sync, address, 1, isPeer)}>
            <ArrowDown />
            {t("editor.row.down")}
          </MenuItem>
          <MenuItem danger onAction={remove}>
            <Trash2 />
            {t(table === "resources" ? "editor.row.release" : "editor.row.remove")}
          </MenuItem>
        </>
      )}
    </Menu>
  );
}
