import { isRefusal } from "../../api/problem";

export interface Typed {
  readonly text: string;
  /** Why it could not be saved. It stays until its author saves it again or drops it. */
  readonly problem: unknown;
}

const PAUSE_MS = 700;

/** What is being typed in one cell, from the first key until the worksheet on screen has it. */
export class CellSaver {
  #typed: Typed | null = null;
  /** The value that the typist saw, or last saved. If a colleague has changed it since, saving is a clash. */
  #base = "";
  #saving = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #observer = (): void => undefined;

  constructor(public send: (previous: string, value: string) => Promise<void>) {}

  readonly typed = (): Typed | null => this.#typed;

  readonly observe = (observer: () => void): (() => void) => {
    this.#observer = observer;
    return () => void this.save();
  };

  /** `seen` is the cell's value on screen. With `wait`, as while an accent is composed, nothing is saved yet. */
  type(text: string, seen: string, wait = false): void {
    if (this.#typed === null) this.#base = seen;
    this.#set({ text, problem: null });
    clearTimeout(this.#timer);
    if (!wait) this.#timer = setTimeout(() => void this.save(), PAUSE_MS);
  }

  drop(): void {
    this.#set(null);
  }

  /** Tries again, over whatever a colleague has written. */
  insist(): Promise<void> {
    if (this.#typed === null) return Promise.resolve();
    const { text, problem } = this.#typed;
    if (isRefusal(problem) && problem.code === "clash") this.#base = problem.args?.current as string;
    this.#set({ text, problem: null });
    return this.save();
  }

  async save(): Promise<void> {
    const typed = this.#typed;
    if (typed === null || typed.problem !== null || this.#saving) return;
    this.#saving = true;
    try {
      if (typed.text !== this.#base) await this.send(this.#base, typed.text);
      this.#base = typed.text;
      if (this.#typed === typed) this.#set(null);
    } catch (problem) {
      if (this.#typed !== null) this.#set({ text: this.#typed.text, problem });
    }
    this.#saving = false;
    await this.save();
  }

  #set(typed: Typed | null): void {
    this.#typed = typed;
    this.#observer();
  }
}
