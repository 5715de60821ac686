import { isRefusal } from "../api/problem";
import type { Connection } from "./Connection";
import { scopeKey } from "./messages";

export interface Reading<State> {
  readonly state: State | null;
  readonly problem: unknown;
}

const PACE_MS = 100;
const RETRY_MS = 2_000;

/**
 * Something of a period that is read over HTTP, and read again whenever the period or the roster changes. One read is
 * under way at a time, so that a busy period neither floods the server nor overtakes every answer.
 */
export class Reread<State extends { position: number }> {
  #reading: Reading<State> = { state: null, problem: null };
  #observer: (() => void) | null = null;
  #last: Promise<void> = Promise.resolve();
  #next: Promise<void> | null = null;
  #subscribed = false;

  constructor(
    private readonly connection: Connection,
    private readonly scope: { incident: string; period: string },
    private readonly read: (known: State | null) => Promise<State>,
  ) {}

  readonly reading = (): Reading<State> => this.#reading;

  readonly observe = (observer: () => void): (() => void) => {
    const { incident, period } = this.scope;
    this.#observer = observer;
    const leave = this.connection.attend({
      opened: () => {
        this.#subscribed = false;
        void this.refresh();
      },
      received: (message) => {
        if (message.type !== "events" || scopeKey(message) !== scopeKey({ incident })) return;
        if (message.events.some((event) => (event.period ?? period) === period)) void this.refresh();
      },
    });
    return () => {
      this.#observer = null;
      this.connection.send({ type: "unsubscribe", incident });
      leave();
    };
  };

  /** Resolves once a read that began after this call has ended. */
  readonly refresh = (): Promise<void> => {
    this.#next ??= this.#last.then(() => {
      this.#next = null;
      const done = this.#readOnce();
      this.#last = done.then(() => new Promise((resolve) => setTimeout(resolve, PACE_MS)));
      return done;
    });
    return this.#next;
  };

  async #readOnce(): Promise<void> {
    if (this.#observer === null) return;
    try {
      const state = await this.read(this.#reading.state).catch((problem: unknown) => {
        // The server was restored from a backup, and knows less than this page does.
        if (isRefusal(problem) && problem.code === "position-ahead") return this.read(null);
        throw problem;
      });
      this.#publish({ state, problem: null });
    } catch (problem) {
      this.#publish({ state: this.#reading.state, problem });
      setTimeout(() => void this.refresh(), RETRY_MS);
    }
  }

  #publish(reading: Reading<State>): void {
    if (this.#observer === null) return;
    this.#reading = reading;
    if (reading.state && !this.#subscribed) {
      this.#subscribed = true;
      this.connection.send({ type: "subscribe", incident: this.scope.incident, after: reading.state.position });
    }
    this.#observer();
  }
}
