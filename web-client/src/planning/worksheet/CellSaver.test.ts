import { expect, test } from "vitest";
import { Problem } from "../../api/problem";
import { CellSaver } from "./CellSaver";
import { saverOf, unsavedCells } from "./savers";

/** A cell on a server that keeps the rule of short fields. */
function cell(value: string) {
  const server = { value, down: false };
  const saver = new CellSaver(async (previous, next) => {
    await Promise.resolve();
    if (server.down) throw new Problem(0, { code: "unreachable", detail: "" });
    if (previous !== server.value)
      throw new Problem(409, { code: "clash", detail: "", args: { current: server.value } });
    server.value = next;
  });
  return { server, saver };
}

test("what is typed during a save follows it, and is no clash with it", async () => {
  const { server, saver } = cell("");
  saver.type("DP", "", true);
  const saved = saver.save();
  saver.type("DP 4", "", true);
  await saved;
  expect([server.value, saver.typed()]).toEqual(["DP 4", null]);
});

test("a colleague's value is replaced only once the typist has seen it and insists", async () => {
  const { server, saver } = cell("1");
  saver.type("2", "1", true);
  server.value = "3";
  saver.type("22", "3", true);
  await saver.save();
  await saver.save();
  expect([server.value, saver.typed()?.text]).toEqual(["3", "22"]);
  await saver.insist();
  expect([server.value, saver.typed()]).toEqual(["22", null]);
});

test("text that could not be sent is kept", async () => {
  const { server, saver } = cell("");
  server.down = true;
  saver.type("Hold", "", true);
  await saver.save();
  expect(saver.typed()).toMatchObject({ text: "Hold", problem: { code: "unreachable" } });
  server.down = false;
  await saver.insist();
  expect(server.value).toBe("Hold");
});

test("text that could not be sent outlives the page, and counts as unsaved until it is sent", async () => {
  const left = saverOf("day1/a/equipment", () => Promise.reject(new Problem(0, { code: "unreachable", detail: "" })));
  left.type("Pumps", "", true);
  await left.save();

  const sent: string[] = [];
  const back = saverOf("day1/a/equipment", async (_, value) => void sent.push(value));
  expect([back.typed()?.text, unsavedCells()]).toEqual(["Pumps", 1]);
  await back.insist();
  expect([sent, unsavedCells()]).toEqual([["Pumps"], 0]);
});
