import { vi } from "vitest";
import type { AssignmentList } from "../api/list";
import { recordOf, TABLES } from "../content/content";
import { Connection } from "../live/Connection";
import { FakeSocket } from "../live/FakeSocket";
import { Watch } from "../live/Watch";
import type { Kept, Shelf } from "./Keeper";
import { ListSync } from "./ListSync";
import type { Synced } from "./synced";
import { ModelServer } from "./ModelServer";
import type { Command, ListEvent } from "./replica";
import { apply } from "./text/change";

export const address = { incident: "cedar", period: "p1", list: "a" };
export const division = { field: "division" } as const;
export const TEXT = "workAssignment";

export const settle = () => vi.advanceTimersByTimeAsync(0);

interface Setting {
  server?: ModelServer;
  shelf?: Shelf;
  inherited?: Kept | undefined;
}

const forgetful: Shelf = { put: () => Promise.resolve(true), clear: () => undefined };

/** One editor on a socket that the test answers, with fake timers. For tests. */
export async function editing({ server = new ModelServer(), shelf = forgetful, inherited }: Setting = {}) {
  const world = { server, socket: new FakeSocket(), author: true, screen: "" };
  const connection = new Connection(() => (world.socket = new FakeSocket()));
  const load = () => {
    const { position, version, content } = world.server.snapshot();
    const tables = recordOf(TABLES, () => []);
    const list = { position, version, status: "draft", ...content.fields, ...content.texts, ...tables };
    return Promise.resolve({ ...list, removed: tables } as unknown as AssignmentList);
  };
  const overview = new Watch(connection, { incident: "cedar", period: "p1" });
  const isAuthor = () => Promise.resolve(world.author);
  const recall = () => Promise.resolve(undefined);
  const sync = new ListSync(
    address,
    { connection, overview, author: "rosa", shelf, load, recall, isAuthor },
    inherited,
  );
  sync.onShift((_, shift) => (world.screen = apply(world.screen, shift)));
  world.socket.accept();
  await settle();

  const list = () => sync.state().list as Synced;
  world.screen = list().content.texts[TEXT];
  const commands = async () => {
    await settle();
    return world.socket.sent.splice(0).flatMap((sent) => (sent.type === "command" ? [sent.command as Command] : []));
  };
  const tell = (events: ListEvent[]) => world.socket.deliver({ type: "events", ...address, events });
  /** Lets the server answer until it has nothing more to say. */
  const serve = async () => {
    tell(world.server.log);
    for (let due = await commands(); due.length > 0; due = await commands()) {
      for (const command of due) {
        const refusal = world.server.decide(command);
        if (refusal) world.socket.deliver({ type: "refused", commandId: command.commandId, ...refusal });
      }
      tell(world.server.log);
    }
  };
  const type = (insert: string) => {
    const change = [{ from: world.screen.length, to: world.screen.length, insert }];
    world.screen += insert;
    sync.type(TEXT, change);
  };
  const colleague = (command: object) =>
    world.server.decide({ commandId: `c${world.server.log.length}`, unlessSignedAfter: 99, ...command } as Command);
  const reconnect = async () => {
    world.socket.drop();
    connection.retryNow();
    world.socket.accept();
    await settle();
  };
  return { world, sync, list, commands, tell, serve, type, colleague, reconnect };
}
