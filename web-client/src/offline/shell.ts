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
    registration.active?.postMessage("stock");
    await registration.update();
  } catch {
    // The page works without it, and asks again on its next connection.
  }
}

export async function discardShells(): Promise<void> {
  if (!("serviceWorker" in navigator)) return;
  await Promise.all((await navigator.serviceWorker.getRegistrations()).map((worker) => worker.unregister()));
  await Promise.all((await caches.keys()).map((name) => caches.delete(name)));
}
