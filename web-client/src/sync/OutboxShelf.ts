import { newId } from "../api/ids";
import type { ListAddress } from "../api/paths";
import { putParcel, removeParcel } from "../offline/outbox";
import type { Kept, Shelf } from "./Keeper";
import { setbacks, unsavedCount } from "./unsaved";

/** One list's place in the browser's outbox. */
export class OutboxShelf implements Shelf {
  #attended = false;
  #kept: Kept | null = null;

  constructor(
    private readonly account: string,
    private readonly address: ListAddress,
    public id = newId(),
  ) {}

  async put(kept: Kept): Promise<boolean> {
    this.#kept = kept;
    const { id } = this;
    const stored = await this.#store(kept);
    if (!stored && id === this.id) this.#startAfresh();
    return stored;
  }

  clear(): void {
    // If this fails too, the record's commands are sent once more, which has no effect.
    removeParcel(this.id).catch(() => undefined);
    this.#startAfresh();
  }

  /** Another tab may take the edits of a list that is not on screen here, to show them. */
  attend(attended: boolean): void {
    if (attended === this.#attended) return;
    this.#attended = attended;
    if (this.#kept) this.#store(this.#kept).catch(() => undefined);
  }

  #store(kept: Kept): Promise<boolean> {
    const { id, account, address } = this;
    const counts = { unsaved: unsavedCount(kept.replica), refused: setbacks(kept.replica).length };
    return putParcel({ id, account, address, attended: this.#attended, ...counts, kept });
  }

  #startAfresh(): void {
    this.id = newId();
    this.#kept = null;
  }
}
