import { once } from "node:events";
import { existsSync, mkdirSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { MongoClient } from "mongodb";
import { Child } from "./Child.js";

const fetchedByTests = fileURLToPath(new URL("../../../build/mongodb/bin/mongod", import.meta.url));

/** A replica set of one member, on loopback. */
export async function startMongod(folder: string): Promise<{ child: Child; uri: string; version: string }> {
  mkdirSync(folder);
  const port = await freePort();
  const options = ["--bind_ip=127.0.0.1", `--port=${port}`, `--dbpath=${folder}`, "--replSet=bench", "--nounixsocket"];
  const program = existsSync(fetchedByTests) ? fetchedByTests : "mongod";
  const child = await Child.start([program, ...options], /Waiting for connections/);
  const uri = `mongodb://127.0.0.1:${port}`;
  const client = new MongoClient(uri, { directConnection: true });
  const admin = client.db("admin");
  await admin.command({ replSetInitiate: { _id: "bench", members: [{ _id: 0, host: `127.0.0.1:${port}` }] } });
  while (!(await admin.command({ hello: 1 })).isWritablePrimary) await setTimeout(100);
  const version = String((await admin.command({ buildInfo: 1 })).version);
  await client.close();
  return { child, uri, version };
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}
