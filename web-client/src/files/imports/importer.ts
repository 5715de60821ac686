import type { ReactNode } from "react";
import type { Imported, ImportReport } from "../../api/imports";
import type { Column } from "../../design/Table";

export type Tally = Record<Imported["outcome"] | "total", number>;

/** What sets one kind of import apart. */
export interface Importer<Report extends ImportReport, Item extends Imported> {
  /** Its route, with any query of its own. */
  path: string;
  /** What a column can be read as. */
  fields: { value: string; label: string }[];
  /** The code of the refusal of a table whose headings are all unknown, after which the user can name its columns. */
  unknownHeadings: string;
  items: (report: Report) => Item[];
  /** The preview's columns and an item's cells under them, both without the outcome. */
  columns: Column[];
  cells: (item: Item) => ReactNode;
  /** What goes under an item's outcome. */
  changes: (item: Item) => ReactNode;
  /** What to know before committing, where the file as a whole looks like a mistake. */
  caution?: (items: Item[]) => string | null;
  words: {
    /** The name of the preview's table. */
    items: string;
    summary: (tally: Tally, report: Report) => string;
    submit: (count: number) => string;
    nothing: string;
  };
}

export function tally(items: Imported[]): Tally {
  const count = (outcome: Imported["outcome"]) => items.filter((item) => item.outcome === outcome).length;
  return { added: count("added"), changed: count("changed"), unchanged: count("unchanged"), total: items.length };
}
