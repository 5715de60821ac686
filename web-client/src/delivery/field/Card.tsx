import type { ReactNode } from "react";
import type { Cells } from "../../content/content";
import { spoken } from "../../content/names";
import { fieldName } from "../../i18n/names";
import { Callable } from "./Callable";

interface Props {
  title: string;
  cells: Cells;
  /** Those that are empty are left out. */
  columns: readonly string[];
  children?: ReactNode;
}

/** A row of the form, laid out downward. */
export function Card({ title, cells, columns, children }: Props) {
  return (
    <div className="card">
      <h3>
        <Callable text={title} emergency={"emergency" in cells} />
      </h3>
      <Lines cells={cells} columns={columns} />
      {children}
    </div>
  );
}

export function Lines({ cells, columns }: Pick<Props, "cells" | "columns">) {
  const filled = columns.filter((column) => cells[column]?.trim());
  if (filled.length === 0) return null;
  return (
    <dl className="lines">
      {filled.map((column) => (
        <div key={column}>
          <dt>{fieldName(column)}</dt>
          <dd>
            <Callable text={spoken(column, cells[column] ?? "")} emergency={"emergency" in cells} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
