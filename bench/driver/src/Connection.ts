import { once } from "node:events";
import { WebSocket } from "ws";

/** A socket of JSON messages. Unless it was told to stall or close, losing it ends the run. */
export class Connection {
  private expendable = false;

  private constructor(private readonly socket: WebSocket) {
    socket.on("close", (code) => {
      if (!this.expendable) throw new Error(`A socket was closed with ${code}`);
    });
  }

  static async open<Message>(url: string, token: string, receive: (message: Message) => void): Promise<Connection> {
    const socket = new WebSocket(url, { headers: { Authorization: `Bearer ${token}` }, perMessageDeflate: false });
    socket.on("message", (data: Buffer) => receive(JSON.parse(data.toString()) as Message));
    await once(socket, "open");
    return new Connection(socket);
  }

  send(message: object): void {
    this.socket.send(JSON.stringify(message));
  }

  /** Stops reading, as a phone does that has gone out of range. */
  stall(): void {
    this.expendable = true;
    this.socket.pause();
  }

  close(): void {
    this.expendable = true;
    this.socket.terminate();
  }
}

/** The answer to the one request that a socket has in flight. */
export class Awaited {
  private settle?: () => void;

  next(): Promise<void> {
    return new Promise((resolve) => (this.settle = resolve));
  }

  arrived(): void {
    this.settle?.();
  }
}
