import type { Row, RowAddress } from "../../content/content";
import type { ListSync } from "../../sync/ListSync";

/** Moves a row one place up or down among the rows that `isPeer` accepts. */
export function shiftRow(sync: ListSync, address: RowAddress, by: -1 | 1, isPeer?: (row: Row) => boolean): void {
  const rows = sync.state().list?.content.tables[address.table].filter((row) => isPeer?.(row) ?? true) ?? [];
  const index = rows.findIndex(({ id }) => id === address.row);
  if (index < 0 || rows[index + by] === undefined) return;
  sync.edit({ type: "ReorderRow", ...address, before: rows[by < 0 ? index - 1 : index + 2]?.id });
}
