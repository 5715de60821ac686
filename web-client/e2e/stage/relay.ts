import { once } from "node:events";
import { createServer, request, type IncomingMessage, type ServerResponse } from "node:http";
import { connect, type AddressInfo, type Socket } from "node:net";
import type { Duplex } from "node:stream";
import { buffer } from "node:stream/consumers";
import type { Server } from "./server";

/** The network between a browser and the server. Cut, it carries nothing, for any tab or service worker. */
export class Relay {
  #whole = true;
  #upgraded = false;
  readonly #sockets = new Set<Socket>();
  readonly #listener = createServer((asked, answer) => this.#forward(asked, answer));

  private constructor(private readonly server: Server) {}

  static async to(server: Server): Promise<Relay> {
    const relay = new Relay(server);
    relay.#listener.on("connection", (socket) => (relay.#whole ? relay.#sockets.add(socket) : socket.destroy()));
    relay.#listener.on("upgrade", (asked, socket) => relay.#tunnel(asked, socket));
    await once(relay.#listener.listen(0, "127.0.0.1"), "listening");
    return relay;
  }

  origin(host: string): string {
    return `http://${host}:${(this.#listener.address() as AddressInfo).port}`;
  }

  cut(): void {
    this.#whole = false;
    for (const socket of this.#sockets) socket.destroy();
    this.#sockets.clear();
  }

  mend(): void {
    this.#whole = true;
  }

  /** From now on the server seems to have another build, whose style sheets have other names. */
  upgrade(): void {
    this.#upgraded = true;
  }

  close(): void {
    this.cut();
    this.#listener.close();
  }

  #forward(asked: IncomingMessage, answer: ServerResponse): void {
    const { method, url = "" } = asked;
    const namesFiles = this.#upgraded && !/^\/(api|assets)\//.test(url);
    const headers = namesFiles ? { ...asked.headers, "accept-encoding": "identity" } : asked.headers;
    const onward = request(this.server.url + url.replace(".next.css", ".css"), { method, headers, agent: false });
    onward.on("error", () => answer.destroy());
    onward.on("response", async (given) => {
      const body = await buffer(given).catch(() => Buffer.of());
      const sent = namesFiles ? Buffer.from(renamed(body.toString())) : body;
      delete given.headers["transfer-encoding"];
      answer.writeHead(given.statusCode!, { ...given.headers, "content-length": sent.length }).end(sent);
    });
    asked.pipe(onward);
  }

  #tunnel({ url, headers }: IncomingMessage, socket: Duplex): void {
    const onward = connect(Number(new URL(this.server.url).port), "127.0.0.1");
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    onward.write(`GET ${url} HTTP/1.1\r\n${lines.join("")}\r\n`);
    socket.pipe(onward).pipe(socket);
    for (const end of [socket, onward]) {
      end.on("error", () => undefined).on("close", () => [socket, onward].forEach((each) => each.destroy()));
    }
  }
}

function renamed(text: string): string {
  return text.replaceAll('.css"', '.next.css"').replace('"version":"', '"version":"next');
}
