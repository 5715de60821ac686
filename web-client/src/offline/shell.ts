/** Each page that opens offline, by the name of its HTML file. Each has its own worker, and keeps only its own files. */
export const SHELLS = {
  index: { scope: "/", screens: "^/(?!api/|f$)[^.]*$" },
  field: { scope: "/f", screens: "^/f$" },
} as const;

/** Has the browser keep this page's files, or a newer build's, where the origin allows a service worker. */
export async function keepShell(name: keyof typeof SHELLS): Promise<void> {
  if (!("serviceWorker" in navigator) || import.meta.env.DEV) return;
  try {
    const registration = await navigator.serviceWorker.register(`/${name}-worker.js`, { scope: SHELLS[name].scope });
    // A worker can outlive its files, after a sign-out or when the browser wants the room. This has it fetch them.
    (registration.waiting ?? registration.active)?.postMessage("stock");
    await registration.update();
  } catch {
    // The page works without it, and asks again on its next connection.
  }
}

/**
 * Without a service worker, the next best is the browser's ordinary cache: a screen or dialog that is first opened
 * while the network is away then finds its code there.
 */
export async function prefetchShell(name: keyof typeof SHELLS): Promise<void> {
  if ("serviceWorker" in navigator || import.meta.env.DEV) return;
  try {
    const files = (await (await fetch(`/${name}-files.json`)).json()) as string[];
    for (const file of files) await (await fetch(file, { priority: "low" })).blob();
  } catch {
    // What is missing is fetched when it is needed.
  }
}

export async function discardShells(): Promise<void> {
  if (!("serviceWorker" in navigator)) return;
  await Promise.all((await navigator.serviceWorker.getRegistrations()).map((worker) => worker.unregister()));
  await Promise.all((await caches.keys()).map((name) => caches.delete(name)));
}
