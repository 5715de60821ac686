/** A row of block 5 whose resource will have left by the start of a later period. */
export interface Leaver {
  list: string;
  row: string;
  identifier: string;
  reason: "released" | "pastLastWorkDay";
  lastWorkDay: string | null;
}

/** A period beside the one that it was carried from. `lists` are those that both have. */
export interface Origin {
  carriedFrom: string | null;
  lists: { list: string; differences: string[] }[];
}
