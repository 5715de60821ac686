import type { Socket } from "./Connection";
import type { Outgoing } from "./messages";

/** A socket for tests, which play the server's end. */
export class FakeSocket extends EventTarget implements Socket {
  readonly sent: Outgoing[] = [];
  closed = false;

  send(data: string): void {
    this.sent.push(JSON.parse(data) as Outgoing);
  }

  close(): void {
    this.closed = true;
  }

  accept(): void {
    this.dispatchEvent(new Event("open"));
  }

  deliver(message: object): void {
    this.dispatchEvent(new MessageEvent("message", { data: JSON.stringify(message) }));
  }

  drop(code = 1006): void {
    this.dispatchEvent(Object.assign(new Event("close"), { code }));
  }
}
