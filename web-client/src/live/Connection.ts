import { Detour } from "./Detour";
import type { Incoming, Outgoing } from "./messages";

/** `connecting` lasts only until the first attempt ends; later attempts count as `offline`. */
export type ConnectionStatus = "connecting" | "online" | "offline" | "signed-out";

/** A user of the socket. The server forgets everything at a drop, so `opened` must ask for it all again. */
interface Attendee {
  opened(): void;
  received(message: Incoming): void;
}

export interface Socket extends EventTarget {
  send(data: string): void;
  close(): void;
}

const SIGNED_OUT = 4401;
/** Three missed heartbeats. A cut cable or a sleeping laptop closes no socket, so silence is the only sign. */
const SILENCE_MS = 16_000;
const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 5_000;
/** Outlasts a change of screen, so that moving about the app keeps one socket. */
const LINGER_MS = 2_000;

/** The database was away when something was asked for. A new socket asks for everything again. */
function wasPutOff(message: Incoming): boolean {
  return message.type === "refused" && message.commandId === null && message.code === "storage-unavailable";
}

/** The one socket of a tab: open while anyone attends, and opened again whenever it drops. */
export class Connection {
  #status: ConnectionStatus = "connecting";
  #socket: Socket | null = null;
  #detour: Detour | null = null;
  #failures = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #linger: ReturnType<typeof setTimeout> | undefined;
  readonly #attendees = new Set<Attendee>();
  readonly #observers = new Set<() => void>();
  readonly #dial: () => Socket;

  constructor(dial: () => Socket) {
    this.#dial = dial;
  }

  readonly status = (): ConnectionStatus => this.#status;

  readonly observe = (observer: () => void): (() => void) => {
    this.#observers.add(observer);
    return () => this.#observers.delete(observer);
  };

  attend(attendee: Attendee): () => void {
    clearTimeout(this.#linger);
    this.#attendees.add(attendee);
    if (this.#status === "online") attendee.opened();
    else this.retryNow();
    return () => {
      if (!this.#attendees.delete(attendee) || this.#attendees.size > 0) return;
      this.#linger = setTimeout(() => {
        this.#hangUp("connecting");
      }, LINGER_MS);
    };
  }

  /** Drops the message while there is no connection: its sender repeats it when `opened`. */
  send(message: Outgoing): void {
    if (this.#status === "online" && !this.#detour?.carries(message)) this.#socket?.send(JSON.stringify(message));
  }

  /** Skips the wait before the next attempt. */
  retryNow(): void {
    if (this.#socket === null && this.#attendees.size > 0) this.#open();
  }

  /** Starts over on a new socket, as after a change of account. */
  restart(): void {
    this.#hangUp("connecting");
    this.retryNow();
  }

  #open(): void {
    const socket = this.#dial();
    const tell = (message: Incoming) => {
      if (socket === this.#socket) for (const attendee of [...this.#attendees]) attendee.received(message);
    };
    this.#socket = socket;
    this.#detour = new Detour(tell);
    this.#expectSound();
    socket.addEventListener("open", () => {
      if (socket !== this.#socket) return;
      this.#expectSound();
      this.#status = "online";
      for (const attendee of [...this.#attendees]) attendee.opened();
      this.#announce();
    });
    socket.addEventListener("message", (event) => {
      if (socket !== this.#socket) return;
      // Not on opening: a server that accepts and then closes at once must not be hammered.
      this.#failures = 0;
      this.#expectSound();
      const message = JSON.parse((event as MessageEvent<string>).data) as Incoming;
      if (wasPutOff(message)) this.#lost(false);
      else if (!this.#detour?.absorbs(message)) tell(message);
    });
    socket.addEventListener("close", (event) => {
      if (socket === this.#socket) this.#lost((event as CloseEvent).code === SIGNED_OUT);
    });
  }

  #expectSound(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#lost(false);
    }, SILENCE_MS);
  }

  /** Keeps trying even when signed out, since signing in from another tab mends that. */
  #lost(signedOut: boolean): void {
    this.#hangUp(signedOut || this.#status === "signed-out" ? "signed-out" : "offline");
    const ceiling = Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, LAST_RETRY_MS);
    // The jitter spreads a roomful of clients that lost the server at the same instant.
    const wait = ceiling * (0.5 + Math.random() / 2);
    this.#timer = setTimeout(() => {
      this.retryNow();
    }, wait);
  }

  #hangUp(status: ConnectionStatus): void {
    const socket = this.#socket;
    this.#socket = null;
    clearTimeout(this.#timer);
    socket?.close();
    this.#detour?.close();
    this.#status = status;
    this.#announce();
  }

  #announce(): void {
    for (const observer of [...this.#observers]) observer();
  }
}
