import { cpus } from "node:os";
import { setTimeout } from "node:timers/promises";

const LOOK_MS = 250;
const MOST_LOOKS = 40;

/** Waits, for up to ten seconds, until the machine is nearly idle, so that no turn pays for the one before it. */
export async function settle(): Promise<void> {
  const busy = () => cpus().reduce((sum, { times }) => sum + times.user + times.nice + times.sys, 0);
  for (let look = 0; look < MOST_LOOKS; look++) {
    const before = busy();
    await setTimeout(LOOK_MS);
    if (busy() - before < LOOK_MS / 2) return;
  }
}
