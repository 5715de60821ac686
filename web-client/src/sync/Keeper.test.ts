import fc from "fast-check";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { replace } from "./edits";
import type { Kept, Shelf } from "./Keeper";
import waitedForAnUpgrade from "./kept.golden.json";
import { division, editing, settle, TEXT } from "./modelEditor";
import { ModelServer } from "./ModelServer";

/** A disk on which the test decides when each write takes effect. */
class SlowShelf implements Shelf {
  stored: Kept | undefined;
  readonly pending: (() => void)[] = [];

  put(kept: Kept): Promise<boolean> {
    return new Promise((resolve) =>
      this.pending.push(() => {
        this.stored = structuredClone(kept);
        resolve(true);
      }),
    );
  }

  clear(): void {
    this.pending.push(() => (this.stored = undefined));
  }
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

test("whenever_a_tab_dies_its_heir_sends_all_that_was_stored_and_nothing_twice", async () => {
  const moves = fc.array(fc.constantFrom("type", "type", "row", "disk", "disk", "up", "down", "colleague", "die"), {
    minLength: 15,
    maxLength: 50,
  });
  await fc.assert(
    fc.asyncProperty(moves, async (script) => {
      const server = new ModelServer();
      const shelf = new SlowShelf();
      let tab = await editing({ server, shelf });
      let code = 0x4e00;
      const [unstored, safe] = [[] as string[], [] as string[]];
      for (const move of script) {
        const mark = String.fromCharCode(code++);
        if (move === "type" || move === "row") unstored.push(mark);
        if (move === "type") tab.type(mark);
        else if (move === "row") tab.sync.edit({ type: "AddRow", table: "supplies", row: mark, cells: {} });
        else if (move === "disk") shelf.pending.shift()?.();
        else if (move === "up") (await tab.commands()).forEach((command) => server.decide(command));
        else if (move === "down") tab.tell(server.log);
        else if (move === "colleague") {
          const changes = [{ from: 0, to: 0, insert: mark }];
          tab.colleague({ type: "ChangeWorkAssignment", baseVersion: server.log.length, changes });
          safe.push(mark);
        } else {
          tab.sync.close();
          shelf.pending.length = unstored.length = 0;
          tab = await editing({ server, shelf, inherited: shelf.stored });
        }
        await settle();
        if (shelf.pending.length === 0) safe.push(...unstored.splice(0));
      }
      tab.sync.close();

      const heir = await editing({ server, inherited: shelf.stored });
      await heir.serve();
      const logged = [...server.content.texts[TEXT], ...server.content.tables.supplies.map(({ id }) => id)];
      expect(logged).toEqual(expect.arrayContaining(safe));
      expect([logged.length, heir.list().unsaved]).toEqual([new Set(logged).size, 0]);
    }),
    { seed: 204, numRuns: 80 },
  );
}, 60_000);

test("a_tab_whose_edits_were_taken_over_sends_nothing_but_on_its_authors_word", async () => {
  let taken = true;
  const put = () => Promise.resolve(!taken).finally(() => (taken = false));
  const { world, sync, list, serve, type } = await editing({ shelf: { put, clear: () => undefined } });
  type("Hold");
  await serve();
  type(" on");
  await serve();
  expect([world.server.log, list().setbacks[0]?.refusal.code]).toEqual([[], "taken-over"]);
  sync.retry(TEXT);
  await serve();
  expect(world.server.content.texts[TEXT]).toBe("Hold on");
});

test("edits_still_go_out_of_a_browser_that_will_not_store_them", async () => {
  const shelf = { put: () => Promise.reject(new Error("quota")), clear: vi.fn() };
  const { sync, list, commands } = await editing({ shelf });
  sync.edit(replace(division, "", "A"));
  expect([(await commands()).length, list().fragile]).toEqual([1, true]);
  expect(shelf.clear).toHaveBeenCalled();
});

test("edits_still_go_out_when_the_storage_hangs", async () => {
  const { commands, type } = await editing({ shelf: new SlowShelf() });
  type("Hold");
  expect(await commands()).toEqual([]);
  await vi.advanceTimersByTimeAsync(3_000);
  expect(await commands()).toHaveLength(1);
});

test("edits_stored_by_an_earlier_release_are_sent", async () => {
  const { world, serve } = await editing({ inherited: waitedForAnUpgrade as unknown as Kept });
  await serve();
  expect([world.server.content.fields.division, world.server.content.texts[TEXT]]).toEqual(["A", "Hold on"]);
});
