import type { Standing } from "../api/list";
import type { Refusal } from "../api/problem";
import type { Content } from "../content/content";
import type { Replica } from "./replica";
import type { Direction } from "./undo/UndoHistory";
import type { Setback } from "./unsaved";

/** A list as the screen needs it. */
export interface Synced {
  readonly replica: Replica;
  /** With the edits that wait. */
  readonly content: Content;
  readonly standing: Standing;
  readonly setbacks: readonly Setback[];
  readonly unsaved: number;
  /** Why the server keeps asking to wait. */
  readonly delay: Refusal | null;
  /** The browser will not store the edits that wait. */
  readonly fragile: boolean;
  /** The time of the stored copy that is shown, until the server has been reached. */
  readonly asOf: string | null;
  readonly can: Readonly<Record<Direction, boolean>>;
}

export interface SyncState {
  /** Null until the list has loaded. */
  readonly list: Synced | null;
  /** Why the list cannot be loaded or followed. */
  readonly problem: unknown;
}
