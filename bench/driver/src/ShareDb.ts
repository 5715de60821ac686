import { fileURLToPath } from "node:url";
import { Child } from "./Child.js";
import { Awaited, Connection } from "./Connection.js";
import { ROWS, type Contender, type Period } from "./contender.js";

interface Message {
  a: string;
  d?: string;
  v?: number;
  op?: unknown;
  error?: unknown;
}

const server = fileURLToPath(new URL("peerServer.js", import.meta.url));

/** What Muster asks of MongoDB. */
const CONCERNS = "w=majority&journal=true&readConcernLevel=majority";

/** A period is a collection, and a list a JSON document. Each edit is an operation of its own, as with preventCompose. */
export class ShareDb implements Contender {
  readonly name = "ShareDB on MongoDB";
  private periods = 0;

  private constructor(private readonly child: Child) {}

  static async start(uri: string): Promise<ShareDb> {
    return new ShareDb(await Child.start([process.execPath, server, `${uri}?${CONCERNS}`], /Ready at (\S+)\s/));
  }

  async open(lists: number): Promise<Period> {
    const c = `p${++this.periods}`;
    const all = Array.from({ length: lists }, (_, list) => String(list));
    const creator = await this.connect();
    for (const [index, d] of all.entries()) {
      const data = { division: d, workAssignment: "", resources: ROWS };
      await creator.ask({ a: "op", c, d, seq: index + 1, create: { type: "http://sharejs.org/types/JSONv0", data } });
    }
    creator.connection.close();
    return {
      viewer: async (list, heard) => {
        const { connection, ask } = await this.connect(({ d, v }) => heard(Number(d), Number(v) - 1));
        await ask({ a: "bs", c, b: list === undefined ? all : [String(list)] });
        return connection;
      },
      editor: async (list) => {
        const d = String(list);
        const { connection, ask } = await this.connect();
        await ask({ a: "s", c, d });
        let typed = 0;
        return {
          type() {
            const op = [{ p: ["workAssignment", typed++], si: "x" }];
            return ask({ a: "op", c, d, v: typed, seq: typed, op });
          },
          close: () => connection.close(),
        };
      },
    };
  }

  stop(): Promise<void> {
    return this.child.stop();
  }

  /** Every message but the greeting and other people's operations answers a request. */
  private async connect(heard?: (operation: Message) => void) {
    const answer = new Awaited();
    const connection = await Connection.open<Message>(`ws://${this.child.address}`, "", (message) => {
      if (message.error) throw new Error(JSON.stringify(message));
      if (message.op) heard?.(message);
      else if (message.a !== "init") answer.arrived();
    });
    const ask = (request: object) => {
      connection.send(request);
      return answer.next();
    };
    await ask({ a: "hs", protocol: 1, protocolMinor: 2 });
    return { connection, ask };
  }
}
