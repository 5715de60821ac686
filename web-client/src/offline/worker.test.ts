import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { serve, type Shell, type WorkerScope } from "./worker";

const stored = new Map<string, Map<string, Response>>();
let served: Shell;

const build = (version: string, script: string, styles: string): Shell => ({
  name: "index",
  version,
  page: "/index.html",
  files: [`/assets/${script}.js`, `/assets/${styles}.css`],
  screens: "^/",
});

/** Starts a build's worker, and gives a way to send it an event and wait for its work. */
function workerOf(shell: Shell) {
  const listeners = new Map<string, Parameters<WorkerScope["addEventListener"]>[1]>();
  const scope = {
    clients: { claim: () => Promise.resolve() },
    addEventListener: listeners.set.bind(listeners),
  };
  serve(scope, shell);
  return (type: string) => new Promise((waitUntil) => listeners.get(type)!({ waitUntil } as never));
}

beforeEach(() => {
  stored.clear();
  vi.stubGlobal("fetch", async () => new Response(served.files.map((file) => `<link href="${file}">`).join("")));
  vi.stubGlobal("caches", {
    keys: async () => [...stored.keys()],
    delete: async (name: string) => stored.delete(name),
    match: async (path: string, { cacheName }: { cacheName: string }) => stored.get(cacheName)?.get(path),
    open: async (name: string) => {
      const cache = stored.get(name) ?? new Map<string, Response>();
      stored.set(name, cache);
      return {
        addAll: async (paths: string[]) => paths.forEach((path) => cache.set(path, new Response())),
        put: async (path: string, response: Response) => cache.set(path, response),
      };
    },
  });
});

afterEach(() => vi.unstubAllGlobals());

test.each([
  ["script", build("new", "b", "a")],
  ["style sheet", build("new", "a", "b")],
])("a_replaced_worker_stores_nothing_once_the_server_has_another %s", async (_, next) => {
  served = build("old", "a", "a");
  const old = workerOf(served);
  await old("install");
  served = next;
  await workerOf(next)("install");

  await expect(old("message")).rejects.toThrow("another build");

  expect([...stored.keys()]).toEqual(["index-new"]);
});

test("a_worker_that_has_outlived_its_files_fetches_them_again", async () => {
  served = build("old", "a", "a");
  const worker = workerOf(served);
  await worker("install");
  stored.clear();

  await worker("message");

  expect([...stored.get("index-old")!.keys()]).toEqual([...served.files, "/index.html"]);
});
