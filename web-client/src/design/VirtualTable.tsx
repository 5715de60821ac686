import { useVirtualizer } from "@tanstack/react-virtual";
import { useRef, type ReactNode } from "react";
import { Table, type Column } from "./Table";

interface Props<Row> {
  label: string;
  columns: Column[];
  className: string;
  rows: Row[];
  keyOf: (row: Row, index: number) => string | number;
  /** A row's cells. */
  children: (row: Row) => ReactNode;
}

/** Renders only the rows in sight, so that thousands scroll as smoothly as ten. Rows may wrap, and are measured. */
export function VirtualTable<Row>({ rows, keyOf, children, className, ...table }: Props<Row>) {
  const scroller = useRef<HTMLDivElement>(null);
  const virtual = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 40,
    overscan: 12,
  });
  const items = virtual.getVirtualItems();
  const gap = (height: number) => height > 0 && <tr aria-hidden style={{ height }} />;
  return (
    <Table {...table} ref={scroller} className={`virtual-table ${className}`} rowCount={rows.length}>
      {gap(items[0]?.start ?? 0)}
      {items.map(({ index }) => (
        <tr
          key={keyOf(rows[index] as Row, index)}
          ref={virtual.measureElement}
          data-index={index}
          aria-rowindex={index + 2}
        >
          {children(rows[index] as Row)}
        </tr>
      ))}
      {gap(virtual.getTotalSize() - (items.at(-1)?.end ?? 0))}
    </Table>
  );
}
