import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { address, division, editing, TEXT } from "./modelEditor";
import { replace } from "./edits";
import { ModelServer } from "./ModelServer";

const writes = (insert: string) => ({
  type: "ChangeWorkAssignment",
  baseVersion: 0,
  changes: [{ from: 0, to: 0, insert }],
});

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("a_command_whose_answer_was_lost_is_resent_unchanged_and_takes_effect_once", async () => {
  const { world, list, commands, serve, type, reconnect } = await editing();
  type("Hold");
  const [first] = await commands();
  world.server.decide(first!);
  type(" the line");
  await reconnect();
  expect(await commands()).toEqual([first]);
  await serve();
  expect([world.server.content.texts[TEXT], list().unsaved]).toEqual(["Hold the line", 0]);
});

test.each(["rate-limited", "storage-unavailable", "not-the-author"])("a_command_goes_again_after_%s", async (code) => {
  const { world, list, commands, type } = await editing();
  type("Hold");
  const [first] = await commands();
  world.socket.deliver({ type: "refused", commandId: first!.commandId, code });
  expect([await commands(), list().setbacks, list().delay?.code]).toEqual([[], [], code]);
  await vi.advanceTimersByTimeAsync(1_000);
  expect(await commands()).toEqual([first]);
});

test("a_clash_keeps_my_text_until_i_pick", async () => {
  const { world, sync, list, serve, colleague } = await editing();
  colleague(replace(division, "", "B"));
  sync.edit(replace(division, "", "A"));
  await serve();
  expect([list().content.fields.division, list().replica.content.fields.division]).toEqual(["A", "B"]);
  sync.retry(list().setbacks[0]!.id);
  await serve();
  expect([world.server.content.fields.division, list().unsaved]).toEqual(["A", 0]);
});

test("a_value_that_a_colleague_also_typed_counts_as_saved", async () => {
  const { sync, list, serve, colleague } = await editing();
  colleague(replace(division, "", "A"));
  sync.edit(replace(division, "", "A"));
  await serve();
  expect(list().unsaved).toBe(0);
});

test("edits_that_waited_while_the_list_was_signed_go_only_on_their_authors_word", async () => {
  const { world, sync, list, serve, type } = await editing();
  type("Hold");
  type(" on");
  sync.edit(replace(division, "", "A"));
  world.server.sign();
  await serve();
  type("!");
  await serve();
  expect(world.server.log).toHaveLength(1);
  expect(list().setbacks.map(({ refusal }) => refusal.code)).toEqual(["signed-since", "signed-since"]);

  sync.unlock(1);
  sync.retry(list().setbacks[0]!.id);
  sync.drop(TEXT);
  await serve();
  expect([world.server.content.fields.division, world.screen, list().unsaved]).toEqual(["A", "", 0]);
});

test("a_failed_checksum_is_mended_without_losing_what_was_typed", async () => {
  const { world, list, tell, serve, type, colleague } = await editing();
  colleague(writes("North. "));
  type("South");
  type("west.");
  const [event] = world.server.log;
  const garbled = { ...(event!.data as object), changes: writes("Nrth?").changes };
  tell([{ ...event!, data: garbled }]);
  await vi.advanceTimersByTimeAsync(0);
  await serve();
  expect([world.screen, world.server.content.texts[TEXT], list().unsaved]).toEqual([
    "North. Southwest.",
    "North. Southwest.",
    0,
  ]);
});

test("text_that_a_restored_server_has_lost_is_offered_back_to_it", async () => {
  const { world, sync, list, serve, type } = await editing();
  type("Hold the line");
  await serve();
  world.server = new ModelServer();
  world.socket.deliver({ type: "refused", commandId: null, request: "subscribe", ...address, code: "position-ahead" });
  await vi.advanceTimersByTimeAsync(0);
  expect(list().content.texts[TEXT]).toBe("Hold the line");
  sync.retry(TEXT);
  await serve();
  expect(world.server.content.texts[TEXT]).toBe("Hold the line");
});

test("a_paste_too_large_for_a_message_is_kept_and_never_sent", async () => {
  const { list, commands, type } = await editing();
  type("x".repeat(1_000_000));
  expect([await commands(), list().setbacks[0]?.refusal.code]).toEqual([[], "edit-too-large"]);
});

test("edits_never_go_out_while_somebody_else_is_signed_in", async () => {
  const { world, commands, type, reconnect } = await editing();
  type("Hold");
  expect(await commands()).toMatchObject([{ author: "rosa" }]);
  world.author = false;
  await reconnect();
  expect(await commands()).toEqual([]);
  world.author = true;
  await reconnect();
  expect(await commands()).toHaveLength(1);
});

test("typing_in_a_204a_goes_after_its_row_is_added_and_before_its_row_is_moved_away", async () => {
  const { world, sync, list, serve } = await editing();
  sync.edit(replace(division, "", "A"));
  sync.edit({ type: "AddRow", table: "resources", row: "r2", cells: { attachment: "true" } });
  sync.type("resources/r2/siteSafety", [{ from: 0, to: 0, insert: "Wear" }]);
  sync.type("resources/r2/siteSafety", [{ from: 4, to: 4, insert: " a vest" }]);
  sync.edit({ type: "MoveResource", row: "r2", toList: "b" });
  await serve();
  expect([world.server.content.removed.resources[0]?.cells.siteSafety, list().unsaved]).toEqual(["Wear a vest", 0]);
});

test("typing_in_a_204a_whose_row_a_colleague_took_away_is_kept", async () => {
  const { sync, list, serve, colleague } = await editing();
  colleague({ type: "AddRow", table: "resources", row: "r2", cells: {} });
  await serve();
  colleague({ type: "MoveResource", row: "r2", toList: "b" });
  sync.type("resources/r2/siteSafety", [{ from: 0, to: 0, insert: "Snakes" }]);
  await serve();
  expect(list().setbacks).toMatchObject([
    { refusal: { code: "no-such-row" }, edit: { change: [{ insert: "Snakes" }] } },
  ]);
});
