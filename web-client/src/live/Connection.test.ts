import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Connection } from "./Connection";
import { FakeSocket } from "./FakeSocket";
import { Watch } from "./Watch";

const scope = { incident: "cedar", period: "p1" };

function watching() {
  const sockets: FakeSocket[] = [];
  const connection = new Connection(() => {
    sockets.push(new FakeSocket());
    return latest();
  });
  const latest = () => sockets.at(-1) ?? expect.unreachable("no socket was opened");
  const watch = new Watch(connection, scope);
  const stop = watch.observe(() => undefined);
  latest().accept();
  return { connection, sockets, latest, watch, stop };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test.each([1001, 1006, 1013, 4403])("a_watch_keeps_its_view_and_is_renewed_after_close_code_%i", (code) => {
  const { connection, latest, watch } = watching();
  latest().deliver({ type: "view", ...scope, list: null, view: { name: "Day 1" } });
  latest().drop(code);
  expect(connection.status()).toBe("offline");
  expect(watch.watched().view).toEqual({ name: "Day 1" });

  vi.advanceTimersToNextTimer();
  latest().accept();
  expect(connection.status()).toBe("online");
  expect(latest().sent).toEqual([{ type: "watch", ...scope }]);
});

test("an_ended_sign_in_is_reported_until_a_socket_opens_again", () => {
  const { connection, latest } = watching();
  latest().drop(4401);
  vi.advanceTimersToNextTimer();
  latest().drop();
  expect(connection.status()).toBe("signed-out");
  vi.advanceTimersToNextTimer();
  latest().accept();
  expect(connection.status()).toBe("online");
});

test("a_silent_socket_is_given_up_and_no_longer_heard", () => {
  const { connection, latest, watch } = watching();
  const silent = latest();
  vi.advanceTimersByTime(15_000);
  silent.deliver({ type: "heartbeat" });
  vi.advanceTimersByTime(15_000);
  expect(connection.status()).toBe("online");

  vi.advanceTimersByTime(1_000);
  silent.deliver({ type: "view", ...scope, view: { name: "late" } });
  expect([connection.status(), silent.closed, watch.watched().view]).toEqual(["offline", true, null]);
});

test("attempts_slow_down_to_one_in_five_seconds", () => {
  const { latest } = watching();
  const waits = Array.from({ length: 10 }, () => {
    const dropped = Date.now();
    latest().drop();
    vi.advanceTimersToNextTimer();
    return Date.now() - dropped;
  });
  expect(waits[0]).toBeLessThanOrEqual(250);
  expect(waits[9]).toBeGreaterThanOrEqual(2_500);
  expect(Math.max(...waits)).toBeLessThanOrEqual(5_000);
});

test("a_refused_watch_shows_its_refusal_and_no_view", () => {
  const { latest, watch } = watching();
  latest().deliver({ type: "view", ...scope, view: { name: "Day 1" } });
  latest().deliver({ type: "refused", commandId: null, request: "watch", ...scope, list: "other", code: "x" });
  expect(watch.watched().refusal).toBeNull();
  latest().deliver({ type: "refused", commandId: null, request: "watch", ...scope, list: null, code: "forbidden" });
  expect(watch.watched()).toMatchObject({ view: null, refusal: { code: "forbidden" } });
});

test("the_socket_closes_once_nobody_needs_it", async () => {
  const { sockets, latest, stop } = watching();
  stop();
  await vi.runAllTimersAsync();
  expect(latest().sent.at(-1)).toEqual({ type: "unwatch", ...scope });
  expect([sockets.length, latest().closed]).toEqual([1, true]);
});

test("a_watch_that_was_refused_while_the_database_was_away_is_asked_for_again", () => {
  const { connection, latest, watch } = watching();
  latest().deliver({ type: "refused", commandId: null, request: "watch", code: "storage-unavailable", ...scope });
  expect(connection.status()).toBe("offline");
  expect(watch.watched().refusal).toBeNull();

  vi.advanceTimersToNextTimer();
  latest().accept();
  expect(latest().sent).toEqual([{ type: "watch", ...scope }]);
});
