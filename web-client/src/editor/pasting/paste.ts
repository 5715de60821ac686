import type { ClipboardEvent } from "react";
import { newId } from "../../api/ids";
import type { Table } from "../../api/list";
import { findRow, type Cells, type Row } from "../../content/content";
import { t } from "../../i18n";
import { fieldName } from "../../i18n/names";
import type { Editor } from "../form/editing";
import { toast } from "../undo/Toast";
import { holdsCells, readBlock, type Block } from "./clipboard";
import { planPaste, type Plan } from "./plan";

/** A table as it stands on screen. */
interface Layout {
  readonly table: Table;
  readonly columns: readonly string[];
  readonly headings?: Partial<Record<string, string>>;
  readonly rows: readonly Row[];
  /** What a new row starts with. Absent where the table does not grow. */
  readonly seed?: Cells;
}

/** As many as a list holds, unless its operator has raised that. It stops a whole sheet from being pasted by mistake. */
const MOST_ROWS = 500;
const QUOTED_CHARACTERS = 200;

/** Spreads a spreadsheet's cells from the cell that has the focus. The event's own data is there on plain http too. */
export function pasteCells(event: ClipboardEvent<HTMLElement>, editor: Editor | null, layout: Layout): void {
  const { target: field, currentTarget, clipboardData } = event;
  if (editor?.locked !== false || !(field instanceof HTMLTextAreaElement) || !currentTarget.contains(field)) return;
  const [, row = "", column = ""] = field.dataset.path?.split("/") ?? [];
  const columns = layout.columns.slice(layout.columns.indexOf(column));
  const top = layout.rows.findIndex(({ id }) => id === row);
  const text = clipboardData.getData("text/plain");
  const isListOfNames = top < 0 && column === layout.columns[0];
  if (columns[0] !== column || !(isListOfNames || holdsCells(text, clipboardData.getData("text/html")))) return;
  event.preventDefault();

  const block = readBlock(text);
  const [first = []] = block;
  if (block.length <= 1 && first.length <= 1) {
    field.setRangeText(first[0] ?? "", field.selectionStart, field.selectionEnd, "end");
    field.dispatchEvent(new InputEvent("input", { bubbles: true }));
    return;
  }
  if (block.length > MOST_ROWS) {
    toast("", [t("undo.paste.tooMany", { count: block.length, most: MOST_ROWS })]);
    return;
  }
  const { sync } = editor;
  const { table, seed } = layout;
  sync.commitDrafts();
  const content = sync.state().list?.content;
  const ids = top < 0 ? [row] : layout.rows.slice(top).map(({ id }) => id);
  const rows = ids.flatMap((id) => (content && findRow(content, { table, row: id })) ?? []);
  // The blank row that has the focus becomes the first new one.
  const unused = rows.length === 0 ? [row] : [];
  const newRow = seed && (() => ({ id: unused.pop() ?? newId(), cells: seed }));
  const headed = startsWithHeadings(block, columns, layout);
  const plan = planPaste(headed ? block.slice(1) : block, { table, columns, rows, newRow });
  sync.editAll(plan.edits);
  report(plan, headed);
}

function startsWithHeadings([first = [], second]: Block, columns: readonly string[], { headings }: Layout): boolean {
  const names = (column: string, place: number) =>
    [fieldName(column), headings?.[column]].some((name) => name?.toLowerCase() === first[place]?.trim().toLowerCase());
  return second !== undefined && columns.slice(0, first.length).filter(names).length >= 2;
}

function report({ rows, added, replaced, leftOut }: Plan, headed: boolean): void {
  const all = leftOut.join(" · ");
  const cells = all.length > QUOTED_CHARACTERS ? `${all.slice(0, QUOTED_CHARACTERS)}…` : all;
  toast(
    t("undo.paste.done", { rows, added, replaced, headed }),
    leftOut.length > 0 ? [t("undo.paste.leftOut", { count: leftOut.length, cells })] : [],
  );
}
