import type { ListAddress } from "../api/paths";
import type { Refusal } from "../api/problem";
import type { Connection } from "../live/Connection";
import type { Command } from "./replica";

/** All but the first three come only to a command that went over HTTP, where a socket would have closed instead. */
const PASSING_REFUSALS = [
  "rate-limited",
  "storage-unavailable",
  "not-the-author",
  "unreachable",
  "unexpected-answer",
  "unauthenticated",
  "forged-request",
];
const PAUSE_MS = 1_000;

/** Sends each command once on each socket, and again after a refusal that only means "not now". */
export class Courier {
  readonly #sent = new Set<string>();
  readonly #connection: Connection;
  readonly #address: ListAddress;
  readonly #author: string;

  constructor(connection: Connection, address: ListAddress, author: string) {
    this.#author = author;
    this.#connection = connection;
    this.#address = address;
  }

  /** `commands` are all that are in flight. */
  deliver(commands: readonly Command[]): void {
    const { incident, period, list } = this.#address;
    const due = commands.filter(({ commandId }) => !this.#sent.has(commandId));
    this.#sent.clear();
    for (const { commandId } of commands) this.#sent.add(commandId);
    for (const command of due) {
      this.#connection.send({
        type: "command",
        incident,
        command: Object.assign({ period, list, author: this.#author }, command),
      });
    }
  }

  carries(commandId: string): boolean {
    return this.#sent.has(commandId);
  }

  /** On a new socket, everything is due again. */
  forget(): void {
    this.#sent.clear();
  }

  /** If the refusal will pass, calls `due` once the command should go again. */
  postpones(commandId: string, refusal: Refusal, due: () => void): boolean {
    if (!PASSING_REFUSALS.includes(refusal.code)) return false;
    setTimeout(() => {
      if (this.#sent.delete(commandId)) due();
    }, PAUSE_MS);
    return true;
  }
}

/** A little under the server's limit on a message. It hangs up on a larger one, which would be sent again for ever. */
const MESSAGE_BYTES = 990_000;

export function isOversized(command: Command): boolean {
  return new TextEncoder().encode(JSON.stringify(command)).length > MESSAGE_BYTES;
}
