import { expect, test } from "vitest";
import type { Command } from "./commands";
import { Problem } from "./problem";
import { sendReplacements } from "./replacements";

const OLD = { rxFrequency: "168.05", txFrequency: "168.05" };
const NEW = { rxFrequency: "170.45", txFrequency: "170.45" };

/** A dialog that retunes a channel, on a server that is cut off after so many commands. */
function retuning(held: Record<string, string>, answers = Infinity) {
  const server = { held: { ...held }, answers };
  const seen = { ...OLD };
  async function send(_: string, command: Command) {
    const { column, previous, value } = command as Extract<Command, { type: "ChangeChannel" }>;
    const current = server.held[column];
    if (server.answers-- <= 0) throw new Problem(0, { code: "unreachable", detail: "" });
    if (current === value) throw new Problem(409, { code: "unchanged", detail: "" });
    if (current !== previous) throw new Problem(409, { code: "clash", detail: "", args: { current } });
    server.held[column] = value;
  }
  const change = (column: string, previous: string, value: string): Command => ({
    type: "ChangeChannel",
    channel: "c",
    column,
    previous,
    value,
  });
  return { server, save: () => sendReplacements("fire", seen, NEW, change, send) };
}

test("a refused field takes back those before it, and saving again saves them all", async () => {
  const { server, save } = retuning({ ...OLD, txFrequency: "151.00" });
  await expect(save()).rejects.toMatchObject({ code: "clash-in-form", args: { current: "151.00" } });
  expect(server.held).toEqual({ ...OLD, txFrequency: "151.00" });
  await save();
  expect(server.held).toEqual(NEW);
});

test("a change that a colleague had already made is not taken back", async () => {
  const { server, save } = retuning({ ...NEW, txFrequency: "151.00" });
  await expect(save()).rejects.toMatchObject({ code: "clash-in-form" });
  expect(server.held.rxFrequency).toBe(NEW.rxFrequency);
});

test.each([
  ["midway", OLD, 1],
  ["while it is taken back", { ...OLD, txFrequency: "151.00" }, 2],
])("a save that is cut off %s says that only part of it is saved", async (_, held, answers) => {
  await expect(retuning(held, answers).save()).rejects.toMatchObject({ code: "partly-saved" });
});
