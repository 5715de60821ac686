import type { Table } from "../../api/list";
import { isTick } from "../../content/columns";
import { recordOf, type Cells, type Row } from "../../content/content";
import { replace, type Edit } from "../../sync/edits";
import { tidyCount, tidyText } from "../cells/tidy";
import type { Block } from "./clipboard";

/** The part of a table from the cell that has the focus, rightward and downward. */
export interface Target {
  readonly table: Table;
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
  /** Gives the id and the first cells of one more row. Absent where the table does not grow. */
  readonly newRow?: (() => Row) | undefined;
}

export interface Plan {
  readonly edits: readonly Edit[];
  readonly rows: number;
  readonly added: number;
  /** How many cells held something else. */
  readonly replaced: number;
  /** What has no cell to go to, or is no answer for a box to tick. */
  readonly leftOut: readonly string[];
}

/** Under another name a row is another resource or channel, which must not keep the first one's link or number. */
const NAMING: Partial<Record<Table, { name: string; links: readonly string[] }>> = {
  resources: { name: "identifier", links: ["resource", "requestNumber"] },
  communications: { name: "name", links: ["channel", "source"] },
};

const YES = /^(?:true|verdadero|verdadeiro|y|yes|s|s[ií]|sim|x|1|[✓✔☑☒])$/i;
const NO = /^(?:|false|falso|n|no|n[aã]o|0|[-–☐])$/i;

export function planPaste(block: Block, { table, columns, rows, newRow }: Target): Plan {
  const plan = { edits: [] as Edit[], rows: 0, added: 0, replaced: 0, leftOut: [] as string[] };
  block.forEach((line, index) => {
    const existing = rows[index];
    const cells: Record<string, string> = {};
    line.map(tidyText).forEach((text, place) => {
      const column = existing || newRow ? columns[place] : undefined;
      const value = column && valueOf(column, text);
      if (column !== undefined && value !== undefined) cells[column] = value;
      else if (text !== "") plan.leftOut.push(text);
    });
    if (existing) {
      const changes = changesTo(table, existing, cells);
      plan.replaced += Object.keys(cells).filter((column) => isReplaced(existing, cells, column)).length;
      plan.edits.push(...changes);
      plan.rows++;
    } else if (newRow && Object.values(cells).some(Boolean)) {
      plan.edits.push(...addition(table, newRow(), cells));
      plan.rows++;
      plan.added++;
    }
  });
  return plan;
}

function valueOf(column: string, text: string): string | undefined {
  if (isTick(column)) return YES.test(text) ? "true" : NO.test(text) ? "" : undefined;
  return column === "persons" ? tidyCount(text) : text;
}

function isReplaced(row: Row, cells: Cells, column: string): boolean {
  return column in cells && Boolean(row.cells[column]) && row.cells[column] !== cells[column];
}

function changesTo(table: Table, row: Row, pasted: Cells): Edit[] {
  const { name, links } = NAMING[table] ?? { name: "", links: [] };
  const cells = isReplaced(row, pasted, name) ? { ...pasted, ...recordOf(links, () => "") } : pasted;
  return Object.entries(cells).flatMap(([column, value]) => {
    const previous = row.cells[column] ?? "";
    return previous === value ? [] : [replace({ table, row: row.id, column }, previous, value)];
  });
}

/** A head count that the server will refuse goes apart, so that it stays in sight and its row is saved. */
function addition(table: Table, fresh: Row, pasted: Cells): Edit[] {
  const sure = Object.entries(pasted).filter(
    ([column, value]) => value && (column !== "persons" || /^\d{1,6}$/.test(value)),
  );
  const cells = { ...fresh.cells, ...Object.fromEntries(sure) };
  return [{ type: "AddRow", table, row: fresh.id, cells }, ...changesTo(table, { id: fresh.id, cells }, pasted)];
}
