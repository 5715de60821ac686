// ShareDB as its own guide sets it up, on the database whose URI is the argument.
import WebSocketJSONStream from "@teamwork/websocket-json-stream";
import type { AddressInfo } from "node:net";
import ShareDB from "sharedb";
import shareDbMongo from "sharedb-mongo";
import { WebSocketServer } from "ws";

const backend = new ShareDB({ db: shareDbMongo(process.argv[2] ?? "") });
const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
server.on("connection", (socket) => backend.listen(new WebSocketJSONStream(socket)));
server.on("listening", () => console.log(`Ready at 127.0.0.1:${(server.address() as AddressInfo).port}`));
