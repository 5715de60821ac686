declare module "sharedb" {
  export default class ShareDB {
    constructor(options: { db: object });
    listen(stream: object): void;
  }
}

declare module "sharedb-mongo" {
  export default function shareDbMongo(uri: string): object;
}

declare module "@teamwork/websocket-json-stream" {
  import type { Duplex } from "node:stream";
  import type { WebSocket } from "ws";

  const WebSocketJSONStream: new (socket: WebSocket) => Duplex;
  export default WebSocketJSONStream;
}
