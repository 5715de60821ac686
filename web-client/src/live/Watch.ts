import type { Incident } from "../api/incident";
import type { Overview } from "../api/list";
import type { Refusal } from "../api/problem";
import type { Connection } from "./Connection";
import { scopeKey, type Incoming, type Peer, type Scope } from "./messages";

/** A view as last received: it stays through a drop. Both are null until the server first answers. */
export interface Watched<View> {
  readonly view: View | null;
  readonly refusal: Refusal | null;
}

/** One scope's view and peers, watched for as long as anybody observes them. */
export class Watch {
  #watched: Watched<Incident | Overview> = { view: null, refusal: null };
  #peers: readonly Peer[] = [];
  #leave: (() => void) | null = null;
  readonly #observers = new Set<() => void>();
  readonly #connection: Connection;
  readonly #scope: Scope;

  constructor(connection: Connection, scope: Scope) {
    this.#connection = connection;
    this.#scope = scope;
  }

  readonly watched = (): Watched<Incident | Overview> => this.#watched;

  readonly peers = (): readonly Peer[] => this.#peers;

  readonly observe = (observer: () => void): (() => void) => {
    this.#observers.add(observer);
    this.#leave ??= this.#connection.attend({
      opened: () => {
        this.#connection.send({ type: "watch", ...this.#scope });
      },
      received: (message) => {
        if (this.#take(message)) for (const each of [...this.#observers]) each();
      },
    });
    return () => {
      this.#observers.delete(observer);
      // React lets go and observes again within one commit when a screen changes.
      queueMicrotask(() => {
        if (this.#observers.size === 0) this.#stop();
      });
    };
  };

  #take(message: Incoming): boolean {
    const key = scopeKey(this.#scope);
    if (message.type === "view" && scopeKey(message) === key) {
      this.#watched = { view: message.view, refusal: null };
    } else if (message.type === "refused" && message.commandId === null) {
      if (message.request !== "watch" || scopeKey(message) !== key) return false;
      this.#watched = { view: null, refusal: message };
    } else if (message.type === "presence" && scopeKey(message) === scopeKey({ ...this.#scope, list: null })) {
      this.#peers = message.peers;
    } else {
      return false;
    }
    return true;
  }

  #stop(): void {
    if (this.#leave === null) return;
    this.#connection.send({ type: "unwatch", ...this.#scope });
    this.#leave();
    this.#leave = null;
    this.#watched = { view: null, refusal: null };
    this.#peers = [];
  }
}
