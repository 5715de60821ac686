import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { fileURLToPath } from "node:url";
import { Child } from "./Child.js";
import { Awaited, Connection } from "./Connection.js";
import { ROWS, type Contender, type Period } from "./contender.js";

interface Message {
  type: string;
  position?: number;
  events?: { list: string; version: number }[];
}

const jar = fileURLToPath(new URL("../../../app/target/muster.jar", import.meta.url));
const incident = "bench";
const password = randomUUID();

/** A list's version once it is created and has its rows. */
const FILLED = 1 + ROWS.length;

/** The jar as it is shipped, in a 512 MB heap, with only its rate limit lifted. */
export class Muster implements Contender {
  private token = "";
  private periods = 0;

  /** The last position that setting up has reached. */
  private after = 0;

  private constructor(
    readonly name: string,
    private readonly child: Child,
  ) {}

  static async start(name: string, storage: string[]): Promise<Muster> {
    const env = { MUSTER_ADMIN_PASSWORD: password, MUSTER_LIMITS_COMMANDS_PER_SECOND: "1000000" };
    const command = ["java", "-Xmx512m", "-jar", jar, "serve", "--port", "0", ...storage];
    const muster = new Muster(name, await Child.start(command, /Muster is ready at http:\/\/(\S+)\s/, env));
    await muster.signIn("admin");
    await muster.post("/users", { username: "planner", name: "Rosa Vega", password });
    await muster.commands([
      { type: "OpenIncident", name: "Bench", timeZone: "UTC", form: "fema" },
      { type: "AssignRole", username: "planner", role: "PLANNER" },
    ]);
    await muster.signIn("planner");
    return muster;
  }

  async open(lists: number): Promise<Period> {
    const period = `p${++this.periods}`;
    const from = new Date(Date.UTC(2026, 6, this.periods));
    const to = new Date(from.getTime() + 43_200_000);
    await this.commands([
      { type: "OpenOperationalPeriod", period, from, to },
      ...Array.from({ length: lists }, (_, number) => String(number)).flatMap((list) => [
        { type: "CreateAssignmentList", period, list, division: list },
        ...ROWS.map((row) => ({ type: "AssignResource", period, list, ...row })),
      ]),
    ]);
    const follow = (list: number | undefined, receive: (message: Message) => void) =>
      this.follow({ period, list: list?.toString() }, receive);
    return {
      viewer: (list, heard) =>
        follow(list, ({ events }) => events?.forEach((event) => heard(Number(event.list), event.version - FILLED - 1))),
      editor: async (number) => {
        const ack = new Awaited();
        const connection = await follow(number, ({ type }) => type === "ack" && ack.arrived());
        const on = { type: "ChangeWorkAssignment", period, list: String(number) };
        let typed = 0;
        return {
          type() {
            const changes = [{ from: typed, to: typed, insert: "x" }];
            const command = { commandId: randomUUID(), ...on, baseVersion: FILLED + typed++, changes };
            connection.send({ type: "command", incident, command });
            return ack.next();
          },
          close: () => connection.close(),
        };
      },
    };
  }

  async follow(scope: { period?: string; list?: string }, receive: (message: Message) => void): Promise<Connection> {
    const connection = await this.connect(receive);
    connection.send({ type: "subscribe", incident, after: this.after, ...scope });
    return connection;
  }

  /** In MB, after a full collection. */
  heapInUse(): number {
    const histogram = execFileSync("jcmd", [this.child.pid, "GC.class_histogram"], { encoding: "utf8" });
    return Number(/Total\s+\d+\s+(\d+)/.exec(histogram)?.[1]) / 2 ** 20;
  }

  stop(): Promise<void> {
    return this.child.stop();
  }

  private async signIn(username: string): Promise<void> {
    this.token = (await this.post<{ token: string }>("/tokens", { username, password })).token;
  }

  private connect(receive: (message: Message) => void): Promise<Connection> {
    return Connection.open<Message>(`ws://${this.child.address}/api/live`, this.token, (message) => {
      if (message.type === "refused") throw new Error(JSON.stringify(message));
      receive(message);
    });
  }

  /** Sends them in order, fifty at a time. */
  private async commands(commands: object[]): Promise<void> {
    const answered = new Awaited();
    let waiting = 0;
    const connection = await this.connect(({ position = 0 }) => {
      this.after = Math.max(this.after, position);
      if (--waiting === 0) answered.arrived();
    });
    for (let from = 0; from < commands.length; from += 50) {
      for (const command of commands.slice(from, from + 50)) {
        waiting++;
        connection.send({ type: "command", incident, command: { commandId: randomUUID(), ...command } });
      }
      await answered.next();
    }
    connection.close();
  }

  private async post<Answer>(path: string, body: object): Promise<Answer> {
    const headers = {
      "Content-Type": "application/json",
      ...(this.token && { Authorization: `Bearer ${this.token}` }),
    };
    const response = await fetch(`http://${this.child.address}/api${path}`, {
      method: "POST",
      headers,
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(await response.text());
    return (await response.json()) as Answer;
  }
}
