import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { division, editing, TEXT } from "../modelEditor";
import { replace, type Edit } from "../edits";
import { apply } from "../text/change";

const table = "resources";
const add = (row: string, cells = {}): Edit => ({ type: "AddRow", table, row, cells });
const leader = (row: string) => ({ table, row, column: "leader" }) as const;

async function undoing() {
  const desk = await editing();
  const { sync, serve, world } = desk;
  const does = async (...edits: Edit[]) => {
    sync.editAll(edits, Symbol());
    await serve();
  };
  const takeBack = async (direction: "undo" | "redo") => {
    const outcome = sync.takeBack(direction);
    await serve();
    return outcome;
  };
  const rows = () => world.server.content.tables.resources.map(({ id }) => id).filter((id) => id !== "r1");
  return { ...desk, does, rows, undo: () => takeBack("undo"), redo: () => takeBack("redo") };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("a_cell_saved_in_parts_is_undone_at_once_by_a_new_event", async () => {
  const { world, sync, serve, undo, redo } = await undoing();
  const visit = Symbol();
  sync.edit(replace(division, "", "A"), visit);
  sync.edit(replace(division, "A", "Alpha"), visit);
  await serve();
  await undo();
  expect([world.server.content.fields.division, world.server.log.length]).toEqual(["", 3]);
  await redo();
  expect(world.server.content.fields.division).toBe("Alpha");
});

test("what_a_colleague_has_since_written_stays_and_the_rest_of_the_step_is_undone", async () => {
  const { world, does, rows, colleague, serve, undo } = await undoing();
  await does(replace(division, "", "A"), add("a"), add("b"));
  colleague(replace(division, "A", "B"));
  colleague(replace(leader("a"), "", "Ito"));
  await serve();
  expect((await undo())?.left.map(({ kind }) => kind)).toEqual(["remove", "value"]);
  expect([world.server.content.fields.division, rows()]).toEqual(["B", ["a"]]);
});

test("an_undo_made_before_a_colleagues_edit_arrived_is_refused_and_shown", async () => {
  const { world, list, does, rows, colleague, undo } = await undoing();
  await does(replace(division, "", "A"), add("a"));
  colleague(replace(division, "A", "B"));
  colleague(replace(leader("a"), "", "Ito"));
  await undo();
  expect([world.server.content.fields.division, rows()]).toEqual(["B", ["a"]]);
  expect(list().setbacks.map(({ refusal }) => refusal.code)).toEqual(["row-changed", "clash"]);
});

test("undoing_keep_mine_gives_the_colleague_their_value_back", async () => {
  const { world, sync, list, does, colleague, serve, undo } = await undoing();
  colleague(replace(division, "", "B"));
  await does(replace(division, "", "A"));
  sync.retry(list().setbacks[0]!.id);
  await serve();
  await undo();
  expect([world.server.content.fields.division, (await undo())?.made]).toEqual(["B", []]);
});

test("rows_go_back_to_their_places_unless_a_colleague_has_moved_them", async () => {
  const { does, rows, colleague, serve, undo, redo } = await undoing();
  await does(add("a"), add("b"), add("c"));
  await does({ type: "ReorderRow", table, row: "a" });
  await does({ type: "RemoveRow", table, row: "c" });
  const seen = [];
  for (const step of [undo, undo, undo, redo, redo]) seen.push(await step().then(() => rows().join("")));
  expect(seen).toEqual(["bca", "abc", "", "abc", "bca"]);
  colleague({ type: "ReorderRow", table, row: "a", before: "c" });
  await serve();
  expect([(await undo())?.made, rows().join("")]).toEqual([[], "bac"]);
});

test("a_row_that_the_server_refused_can_be_undone_redone_and_mended", async () => {
  const { list, does, rows, undo, redo } = await undoing();
  await does(add("a", { persons: "2O" }));
  await undo();
  expect(list().unsaved).toBe(0);
  await redo();
  expect(list().setbacks).toHaveLength(1);
  await does(replace({ table, row: "a", column: "persons" }, "2O", "20"));
  expect([rows(), list().unsaved]).toEqual([["a"], 0]);
});

test("a_move_is_not_undone_from_the_list_that_it_left", async () => {
  const { does, rows, undo } = await undoing();
  await does(add("a"));
  await does({ type: "MoveResource", row: "a", toList: "b" });
  expect([(await undo())?.left[0]?.kind, (await undo())?.made, rows()]).toEqual(["move", [], []]);
});

test("undoing_everything_takes_out_all_my_characters_and_none_of_a_colleagues", async () => {
  const moves = fc.array(
    fc.tuple(fc.constantFrom("me", "me", "erase", "them", "them", "undo", "redo", "serve"), fc.nat()),
    {
      minLength: 10,
      maxLength: 60,
    },
  );
  await fc.assert(
    fc.asyncProperty(moves, async (script) => {
      const { world, sync, serve, colleague, undo } = await undoing();
      const theirs: string[] = [];
      let gesture = Symbol();
      for (const [kind, where] of script) {
        const from = where % (world.screen.length + 1);
        if (kind === "me" || kind === "erase") {
          const to = kind === "me" ? from : Math.min(from + 2, world.screen.length);
          const change = [{ from, to, insert: kind === "me" ? "mine" : "-" }];
          if (where % 3 === 0) gesture = Symbol();
          world.screen = apply(world.screen, change);
          sync.type(TEXT, change, gesture);
        } else if (kind === "them") {
          const at = where % (world.server.content.texts[TEXT].length + 1);
          const insert = String.fromCharCode(0x4e00 + theirs.length);
          theirs.push(insert);
          const changes = [{ from: at, to: at, insert }];
          colleague({ type: "ChangeWorkAssignment", baseVersion: world.server.log.length, changes });
        } else if (kind === "serve") await serve();
        else sync.takeBack(kind);
      }
      while (await undo());
      expect(world.screen).toBe(world.server.content.texts[TEXT]);
      expect([...world.screen].sort()).toEqual(theirs);
    }),
    { seed: 204, numRuns: 80 },
  );
}, 60_000);
