import { isRefusal, type Refusal } from "../../api/problem";
import { Connection, type Socket } from "../../live/Connection";
import { dial } from "../../live/dial";
import type { Incoming } from "../../live/messages";

/** All that the holder of a field link or a display is sent. */
export interface Granted<View> {
  readonly grant: { kind: "field" | "display"; phones: boolean; drafts: boolean; expires: string };
  readonly view: View;
}

export interface Held<View> {
  /** As last received. It stays through a drop, and goes when the grant ends. */
  readonly granted: Granted<View> | null;
  /** Why the grant has ended, which is for good. */
  readonly refusal: Refusal | null;
  /** Null until the first attempt has ended. */
  readonly online: boolean | null;
  /** When the server last vouched for the view, by this machine's clock; 0 if it never has. */
  readonly heardAt: number;
}

type Message<View> = Incoming | ({ type: "view" } & Granted<View>) | ({ type: "refused" } & Refusal);

const ENDINGS = ["unknown-grant", "grant-expired", "grant-revoked"];
const PATIENCE_MS = 4_000;

const dialServer = (): Socket => dial("/api/granted/live");

/** Follows a grant's view while anybody observes it. Where a network lets no socket through, it asks over HTTP instead. */
export class GrantedWatch<View> {
  /** How far the server's clock is ahead of this machine's, which with no internet may be far out. */
  skew = 0;
  #held: Held<View>;
  #leave: (() => void) | null = null;
  readonly #observers = new Set<() => void>();
  readonly #connection: Connection;
  readonly #token: string;

  constructor(token: string, kept: Partial<Pick<Held<View>, "granted" | "heardAt">> = {}, open = dialServer) {
    this.#token = token;
    this.#held = { granted: null, heardAt: 0, ...kept, refusal: null, online: null };
    this.#connection = new Connection(open);
    this.#connection.observe(() => {
      if (this.#connection.status() === "offline" && this.#leave) void this.ask();
    });
  }

  readonly held = (): Held<View> => this.#held;

  readonly observe = (observer: () => void): (() => void) => {
    this.#observers.add(observer);
    if (this.#held.refusal === null) {
      this.#leave ??= this.#connection.attend({
        opened: () => this.#connection.send({ type: "open", token: this.#token }),
        received: (message: Message<View>) => this.#take(message),
      });
    }
    return () => {
      this.#observers.delete(observer);
      // React lets go and observes again within one commit, and the socket takes its token only once.
      queueMicrotask(() => {
        if (this.#observers.size === 0) this.#stop();
      });
    };
  };

  /** A phone that wakes may hold a socket that died while it slept. */
  restart(): void {
    if (this.#leave) this.#connection.restart();
  }

  /** Reads the view once over HTTP. The socket's word, which is never older, comes first. */
  async ask(): Promise<void> {
    const answer: unknown = await fetch("/api/granted", {
      headers: { Authorization: `Bearer ${this.#token}` },
      signal: AbortSignal.timeout(PATIENCE_MS),
    })
      .then((response) => response.json())
      .catch(() => null);
    if (this.#connection.status() === "online") return;
    if (isRefusal(answer)) this.#refused(answer);
    else if (answer) this.#heard(answer as Granted<View>);
    else this.#set({ online: false });
  }

  #take(message: Message<View>): void {
    if (message.type === "heartbeat") this.skew = Date.parse(message.time) - Date.now();
    if (message.type === "refused") this.#refused(message);
    else if ("grant" in message) this.#heard({ grant: message.grant, view: message.view });
    else if (message.type === "heartbeat" && this.#held.online) this.#set({ heardAt: Date.now() });
  }

  #heard(granted: Granted<View>): void {
    this.#set({ granted, online: true, heardAt: Date.now() });
  }

  #refused(refusal: Refusal): void {
    if (!ENDINGS.includes(refusal.code)) {
      this.#set({ online: false });
      return;
    }
    this.#set({ granted: null, refusal });
    this.#stop();
  }

  #set(change: Partial<Held<View>>): void {
    if (this.#held.refusal !== null) return;
    this.#held = { ...this.#held, ...change };
    for (const observer of [...this.#observers]) observer();
  }

  #stop(): void {
    this.#leave?.();
    this.#leave = null;
    this.#connection.restart();
  }
}
