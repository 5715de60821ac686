import type { ReactNode, Ref } from "react";
import "./table.css";

export interface Column {
  label: string;
  /** `number` aligns right, `actions` hides its heading, and `optional` is left out on a phone. */
  className?: string;
}

interface TableProps {
  label: string;
  columns: Column[];
  className?: string;
  /** Of all the rows, where the table scrolls and only some are rendered. */
  rowCount?: number;
  ref?: Ref<HTMLDivElement>;
  children: ReactNode;
}

/** `children` are its rows, whose cells take their column's `className`. */
export function Table({ label, columns, className = "", rowCount, ref, children }: TableProps) {
  return (
    <div ref={ref} className={`data-table ${className}`} role="group" aria-label={label} tabIndex={rowCount && 0}>
      <table aria-label={label} aria-rowcount={rowCount && rowCount + 1}>
        <thead>
          <tr aria-rowindex={rowCount && 1}>
            {columns.map((column) => (
              <th key={column.label} scope="col" className={column.className}>
                <span className={column.className === "actions" ? "visually-hidden" : undefined}>{column.label}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
