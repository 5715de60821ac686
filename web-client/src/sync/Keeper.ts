import type { Standing } from "../api/list";
import { inFlight, typedTexts, typingIn, type Replica } from "./replica";
import { isWaiting } from "./typing";

/** All that is needed to show a list and go on with its unsent edits. */
export interface Kept {
  readonly replica: Replica;
  readonly standing: Standing;
  /** When the copy last followed the server, by this browser's clock. */
  readonly time: string;
}

/** Where one list's edits outlive their tab. Its writes take effect in the order made. */
export interface Shelf {
  /** Resolves once it is on disk, or to false if another tab has taken the edits over. */
  put(kept: Kept): Promise<boolean>;
  clear(): void;
}

export interface Custody {
  /** More commands may be sent, or `fragile` has changed. */
  changed(): void;
  lost(): void;
}

/** After this long a command goes without its record: the server is the safer place. */
const PATIENCE_MS = 3_000;

/**
 * Writes unsent edits ahead of sending them. Whoever takes over from a record thus knows every command that may have
 * left, by its id, and can never send the same words under another.
 */
export class Keeper {
  /** The browser will not store them, so they last only as long as the tab. */
  fragile = false;
  #written: readonly unknown[] = [];
  #due: Kept | null = null;
  #recorded: ReadonlySet<string> = new Set();
  #writes = 0;
  #released = 0;
  /** The last write that was made before the edits were found to be taken. */
  #lostAt = 0;

  constructor(
    private readonly shelf: Shelf,
    private readonly custody: Custody,
  ) {}

  allows(commandId: string): boolean {
    return this.#recorded.has(commandId);
  }

  /** A record from an earlier point of the log is as good, so colleagues' edits alone cost no write. */
  keep(kept: Kept): void {
    const { replica } = kept;
    const typing = typedTexts(replica).map((text) => typingIn(replica, text));
    const parts = [...replica.queue, ...typing.filter(isWaiting)];
    if (parts.length === this.#written.length && parts.every((part, index) => part === this.#written[index])) return;
    this.#written = parts;
    if (this.#due === null) queueMicrotask(() => void this.#write());
    this.#due = kept;
  }

  async #write(): Promise<void> {
    const due = this.#due;
    this.#due = null;
    if (due === null || this.#written.length === 0) {
      this.shelf.clear();
      return;
    }
    const write = ++this.#writes;
    const release = () => {
      if (write < this.#released) return;
      this.#released = write;
      this.#recorded = new Set(inFlight(due.replica).map(({ commandId }) => commandId));
      this.custody.changed();
    };
    const patience = setTimeout(release, PATIENCE_MS);
    const kept = { ...due, replica: { ...due.replica, trail: [] } };
    const stored = await this.shelf.put(kept).catch(() => null);
    clearTimeout(patience);
    this.fragile = stored === null;
    // An older record left behind would know nothing of what is sent next.
    if (stored === null) this.shelf.clear();
    if (stored !== false) release();
    else if (write > this.#lostAt) {
      this.#lostAt = this.#writes;
      this.custody.lost();
    }
  }
}
