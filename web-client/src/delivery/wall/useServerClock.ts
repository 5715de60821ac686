import { useEffect, useState } from "react";
import { connection, useConnection } from "../../live";
import { useNow } from "../../time/useNow";

/** Two missed heartbeats, and a little more. */
export const SILENCE_MS = 12_000;

/**
 * The server's time, since a display with no internet may not know its own, and when the server was last heard if it
 * has been lost since.
 */
export function useServerClock(): { now: number; lostSince: number | null } {
  const local = useNow(1000);
  const online = useConnection() === "online";
  const [beat, setBeat] = useState({ at: local, skew: 0 });
  useEffect(
    () =>
      connection.attend({
        opened: () => setBeat(({ skew }) => ({ at: Date.now(), skew })),
        received(message) {
          if (message.type === "heartbeat") setBeat({ at: Date.now(), skew: Date.parse(message.time) - Date.now() });
        },
      }),
    [],
  );
  const lost = !online || local - beat.at > SILENCE_MS;
  return { now: local + beat.skew, lostSince: lost ? beat.at + beat.skew : null };
}
