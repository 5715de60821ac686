import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Connection } from "./Connection";
import { FakeSocket } from "./FakeSocket";
import type { Incoming } from "./messages";

const posted: { commandId: string; answer: (response: Response) => void }[] = [];

function onAQueryNode() {
  const socket = new FakeSocket();
  const connection = new Connection(() => socket);
  const heard: Incoming[] = [];
  connection.attend({ opened: () => undefined, received: (message) => heard.push(message) });
  socket.accept();
  const send = (commandId: string) => {
    connection.send({ type: "command", incident: "cedar", command: { commandId, type: "ChangeField" } });
  };
  const refuse = (commandId: string) => {
    socket.deliver({ type: "refused", commandId, code: "wrong-node", detail: "" });
  };
  return { socket, heard, send, refuse };
}

async function answerNext(body: object, status = 200): Promise<string | undefined> {
  await vi.advanceTimersByTimeAsync(0);
  expect(posted).toHaveLength(1);
  const next = posted.shift();
  next?.answer(new Response(JSON.stringify(body), { status }));
  return next?.commandId;
}

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal("document", { cookie: "XSRF-TOKEN=t" });
  vi.stubGlobal(
    "fetch",
    (_: string, { body }: { body: string }) =>
      new Promise((answer) => posted.push({ ...(JSON.parse(body) as { commandId: string }), answer })),
  );
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("commands_that_a_query_node_will_not_take_go_over_http_once_and_in_order", async () => {
  const { socket, heard, send, refuse } = onAQueryNode();
  send("first");
  send("second");
  refuse("first");
  send("third");
  refuse("second");

  expect(await answerNext({ position: 7, version: 2 })).toBe("first");
  expect(await answerNext({ code: "clash", detail: "Pick one." }, 409)).toBe("second");
  expect(await answerNext({}, 502)).toBe("third");
  await vi.waitFor(() => {
    expect(heard).toMatchObject([
      { type: "ack", commandId: "first", position: 7, version: 2 },
      { type: "refused", commandId: "second", code: "clash" },
      { type: "refused", commandId: "third", code: "unexpected-answer" },
    ]);
  });
  expect(socket.sent).toHaveLength(2);
  expect(posted).toEqual([]);
});

test("a_lost_socket_takes_its_waiting_commands_and_late_answers_with_it", async () => {
  const { socket, heard, send, refuse } = onAQueryNode();
  send("first");
  send("second");
  refuse("first");
  await vi.advanceTimersByTimeAsync(0);
  socket.drop();
  await answerNext({ position: 7, version: 2 });
  await vi.advanceTimersByTimeAsync(100);

  expect(heard).toEqual([]);
  expect(posted).toEqual([]);
});
