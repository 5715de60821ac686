import { useEffect } from "react";
import { isOutdated } from "../../offline/upgrade";

const CHECK_MS = 5 * 60_000;
const TRIED = "muster.reloadedAt";

async function reloadIfUpgraded(): Promise<void> {
  if (!(await isOutdated())) return;
  try {
    // Where nodes differ, or a cache is behind, the reload may bring the old page again. It then waits its turn.
    if (Date.now() - Number(sessionStorage.getItem(TRIED)) < CHECK_MS) return;
    sessionStorage.setItem(TRIED, String(Date.now()));
  } catch {
    // A browser that forbids storage reloads all the same.
  }
  location.reload();
}

/** Takes up an upgrade whenever the server is back, and keeps the screen awake where the browser allows it. */
export function useUnattended(live: boolean): void {
  useEffect(() => {
    if (!live) return;
    void reloadIfUpgraded();
    const timer = setInterval(() => void reloadIfUpgraded(), CHECK_MS);
    return () => clearInterval(timer);
  }, [live]);

  useEffect(() => {
    if (!("wakeLock" in navigator)) return;
    let lock: Promise<WakeLockSentinel | null> | undefined;
    // The browser lets go of it whenever the tab is hidden.
    const hold = () => {
      if (!document.hidden) lock = navigator.wakeLock.request().catch(() => null);
    };
    hold();
    document.addEventListener("visibilitychange", hold);
    return () => {
      document.removeEventListener("visibilitychange", hold);
      void lock?.then((held) => held?.release());
    };
  }, []);
}
