/** One of the client's pages, with the files that it needs. */
export interface Shell {
  readonly name: string;
  /** Differs from build to build. */
  readonly version: string;
  readonly page: string;
  readonly files: readonly string[];
  /** A pattern for the addresses at which the server answers with the page. */
  readonly screens: string;
}

interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

export interface WorkerScope {
  readonly clients: { claim(): Promise<void> };
  addEventListener(type: "install" | "activate" | "message" | "fetch", listener: (event: WorkerEvent) => void): void;
}

/**
 * The service worker. It keeps the page's own files, and never an answer of the API. The build writes this function
 * out as text, so it may use nothing from outside itself.
 */
export function serve(worker: WorkerScope, shell: Shell): void {
  const PATIENCE_MS = 4_000;
  const cacheName = `${shell.name}-${shell.version}`;
  // From any build's cache, since a newer worker takes over only once every tab has closed. To force it sooner would
  // stop this one, and a reload that meets that moment can hang.
  const cached = (path: string) => caches.match(path, { ignoreVary: true });

  /** Every file counts, since a build can differ from the last in a style sheet alone. */
  function isOfThisBuild(page: string): boolean {
    return page.match(/\/assets\/[^"]+/g)?.every((file) => shell.files.includes(file)) ?? false;
  }

  async function stock(): Promise<void> {
    if (await caches.match(shell.page, { cacheName, ignoreVary: true })) return;
    // First, or a worker that is being replaced would make its cache anew just after its successor had deleted it.
    const page = await fetch(shell.page);
    if (!isOfThisBuild(await page.clone().text())) throw new Error("The server has another build by now");
    const cache = await caches.open(cacheName);
    await cache.addAll(shell.files);
    // Last, since it marks the set as whole.
    await cache.put(shell.page, page);
  }

  async function install(): Promise<void> {
    await stock();
    const outdated = (await caches.keys()).filter((name) => name.startsWith(`${shell.name}-`) && name !== cacheName);
    await Promise.all(outdated.map((name) => caches.delete(name)));
  }

  /** The server comes first, so that a reload brings an upgrade. A proxy answers for an absent one with 502 to 504. */
  async function open(request: Request): Promise<Response> {
    const answer = fetch(request);
    const patience = new Promise<null>((resolve) => setTimeout(() => resolve(null), PATIENCE_MS));
    const prompt = await Promise.race([answer, patience]).catch(() => null);
    return prompt && prompt.status < 500 ? prompt : ((await cached(shell.page)) ?? answer);
  }

  worker.addEventListener("install", (event) => event.waitUntil(install()));
  worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
  worker.addEventListener("message", (event) => event.waitUntil(stock()));
  worker.addEventListener("fetch", (event) => {
    const { request } = event;
    const { pathname } = new URL(request.url);
    const isFile = pathname.startsWith("/assets/") || shell.files.includes(pathname);
    if (request.mode === "navigate" && new RegExp(shell.screens).test(pathname)) event.respondWith(open(request));
    else if (isFile) event.respondWith(cached(pathname).then((file) => file ?? fetch(request)));
  });
}
