/** News is drawn in batches, so that a roomful of typists leaves time for one's own keys. */
const BATCH_MS = 50;

/** Tells the screen that a list has changed. */
export class Bulletin {
  #batch: ReturnType<typeof setTimeout> | undefined;
  readonly #observers = new Set<() => void>();
  readonly #keyObservers = new Set<() => void>();

  readonly observe = (observer: () => void): (() => void) => join(this.#observers, observer);

  /** For the little that must follow each key in a long text. The text itself has drawn the key already. */
  readonly observeKeys = (observer: () => void): (() => void) => join(this.#keyObservers, observer);

  tellSoon(): void {
    this.#batch ??= setTimeout(() => this.tellNow(), BATCH_MS);
  }

  tellNow(): void {
    clearTimeout(this.#batch);
    this.#batch = undefined;
    for (const observer of [...this.#observers]) observer();
  }

  tellOfKey(): void {
    for (const observer of [...this.#keyObservers]) observer();
  }
}

function join(observers: Set<() => void>, observer: () => void): () => void {
  observers.add(observer);
  return () => observers.delete(observer);
}
