import { use, type KeyboardEvent, type ReactNode } from "react";
import type { Table } from "../../api/list";
import type { Row } from "../../content/content";
import { t } from "../../i18n";
import { fieldName } from "../../i18n/names";
import { Editing, type Editor } from "../form/editing";
import { WHOLE_ROW, type Marks, type MarkSet } from "../form/marks";
import { NotSaved } from "../saving/Clash";
import { shiftRow } from "./order";
import { RowMenu } from "./RowMenu";

export interface TableProps {
  rows: readonly Row[];
  /** Those that can be restored. */
  removed: readonly Row[];
  /** Those that the list had in the state with which it is compared. */
  gone: readonly Row[] | undefined;
  marks: Marks;
}

export interface RowProps {
  row: Row;
  number: number;
  blank: boolean;
  marks: MarkSet | undefined;
}

export function cellProps(table: Exclude<Table, "personnel">, { row, number, blank, marks }: RowProps, column: string) {
  const name = t(`editor.rowName.${table === "resources" ? table : "communications"}`, { number, blank });
  return {
    place: { table, row: row.id, column, seed: row.cells },
    label: t("editor.cellOf", { column: fieldName(column), row: name }),
    value: row.cells[column] ?? "",
    mark: marks?.[column],
  };
}

export interface FormRowProps {
  table: Table;
  row: Row;
  name: string;
  marks: MarkSet | undefined;
  blank?: boolean;
  /** Can be neither moved nor removed. */
  fixed?: boolean;
  /** Among which rows it moves. By default, all. */
  isPeer?: (row: Row) => boolean;
  /** The first items of its menu. */
  extras?: (editor: Editor) => ReactNode;
  children: ReactNode;
}

/** A row of any table, with its menu and its keys. */
export function FormRow(props: FormRowProps) {
  const { table, row, marks, blank, isPeer, children } = props;
  const editor = use(Editing);
  const open = editor?.locked === false && !blank ? editor : null;
  const whole = marks?.[WHOLE_ROW];

  const onKeyDown = (event: KeyboardEvent<HTMLTableRowElement>) => {
    const { key, currentTarget: element } = event;
    if (open === null || !element.contains(event.target as Node)) return;
    if (event.altKey && (key === "ArrowUp" || key === "ArrowDown")) {
      event.preventDefault();
      shiftRow(open.sync, { table, row: row.id }, key === "ArrowUp" ? -1 : 1, isPeer);
    } else if (key === "ContextMenu" || (key === "F10" && event.shiftKey)) {
      event.preventDefault();
      element.querySelector<HTMLElement>(".row-tools button")?.click();
    }
  };

  return (
    <tr onKeyDown={onKeyDown} data-changed={whole?.difference?.kind} data-unsaved={whole?.setback && ""}>
      {children}
      {editor && <td className="row-tools">{open && <RowMenu {...props} editor={open} />}</td>}
    </tr>
  );
}

/** Says in a word what a row's tint means. */
export function RowNote({ marks }: { marks: MarkSet | undefined }) {
  const { setback, difference } = marks?.[WHOLE_ROW] ?? {};
  if (setback) return <NotSaved />;
  return difference && <p className="remark muted">{t(`editor.difference.${difference.kind}`)}</p>;
}
