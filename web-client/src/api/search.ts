import type { Location } from "./list";

/** A row or a field that holds the words. */
export interface Hit {
  list: string | null;
  location: Location | null;
  attachment: { row: string; identifier: string } | null;
  /** A field's name, or `table/row/column`. */
  field: string;
  excerpt: { text: string; found: boolean }[];
}

export interface Found {
  total: number;
  hits: Hit[];
}

export interface Results {
  roster: Found;
  channels: Found;
  periods: (Found & { period: string })[];
  next: string | null;
}
