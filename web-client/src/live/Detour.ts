import type { Ack } from "../api/commands";
import { request } from "../api/http";
import { apiPath } from "../api/paths";
import { Problem } from "../api/problem";
import type { Incoming, Outgoing } from "./messages";

type Order = Extract<Outgoing, { type: "command" }>;

/** Takes one socket's commands over HTTP instead, once its node has said that it runs only queries. */
export class Detour {
  #taken = false;
  #posting = Promise.resolve();
  readonly #unanswered = new Map<string, Order>();
  readonly #answer: (message: Incoming) => void;

  constructor(answer: (message: Incoming) => void) {
    this.#answer = answer;
  }

  /** False if the message is still the socket's to send. */
  carries(message: Outgoing): boolean {
    if (message.type !== "command") return false;
    if (this.#taken) this.#post(message);
    else this.#unanswered.set(message.command.commandId, message);
    return this.#taken;
  }

  /** True if the message from the socket concerns nobody else. */
  absorbs(message: Incoming): boolean {
    if ((message.type !== "ack" && message.type !== "refused") || message.commandId === null) return false;
    if (message.type === "ack" || message.code !== "wrong-node") {
      this.#unanswered.delete(message.commandId);
      return false;
    }
    // The rest will be refused too. They go now, so that no later command overtakes them.
    this.#taken = true;
    for (const order of this.#unanswered.values()) this.#post(order);
    this.#unanswered.clear();
    return true;
  }

  /** Drops what has not left yet: its senders repeat it on the next socket. */
  close(): void {
    this.#taken = false;
  }

  /** One at a time, since a socket's commands are decided in the order sent. */
  #post(order: Order): void {
    this.#posting = this.#posting.then(async () => {
      if (this.#taken) this.#answer(await answerTo(order));
    });
  }
}

async function answerTo({ incident, command }: Order): Promise<Incoming> {
  const { commandId } = command;
  try {
    return { type: "ack", commandId, ...(await request<Ack>("POST", `${apiPath(incident)}/commands`, command)) };
  } catch (failure) {
    const { code, detail, args } =
      failure instanceof Problem ? failure : new Problem(0, { code: "unreachable", detail: String(failure) });
    return { type: "refused", commandId, code, detail, args };
  }
}
