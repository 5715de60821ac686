import { useEffect, useEffectEvent, useRef, useState } from "react";
import { get } from "../../api/http";
import type { Incident } from "../../api/incident";
import type { Overview } from "../../api/list";
import { apiPath } from "../../api/paths";
import type { WallView } from "../../api/wall";
import { usePresence } from "../../live";
import { useServerClock } from "./useServerClock";
import type { ServerClock } from "./Wall";

const PACE_MS = 250;
const RETRY_MS = 2_000;
const PATIENCE_MS = 10_000;

/** Reads a period's wall again whenever the live views change. A picture that cannot be renewed counts as lost. */
export function usePicture(incident: Incident, overview: Overview, inForce: boolean) {
  const path = `${apiPath(incident.incident, overview.period)}/wall?inForce=${inForce}`;
  const peers = usePresence(incident.incident, overview.period);
  const editors = peers.map(({ account, list }) => `${account}/${list}`).join();
  const { now, lostSince } = useServerClock();
  const [read, setRead] = useState<{ view: WallView | null; behindSince: number | null }>({
    view: null,
    behindSince: null,
  });
  const stale = useRef(true);
  useEffect(() => {
    stale.current = true;
  }, [path, incident, overview, editors]);

  const renew = useEffectEvent(async () => {
    stale.current = false;
    setRead((last) => ({ ...last, behindSince: last.behindSince ?? now }));
    try {
      setRead({ view: await get<WallView>(path), behindSince: null });
      return PACE_MS;
    } catch {
      stale.current = true;
      return RETRY_MS;
    }
  });
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | null = setTimeout(() => void look());
    async function look() {
      const wait = stale.current ? await renew() : PACE_MS;
      if (timer !== null) timer = setTimeout(() => void look(), wait);
    }
    return () => {
      if (timer !== null) clearTimeout(timer);
      timer = null;
    };
  }, []);

  const { view, behindSince } = read;
  const behind = behindSince !== null && now - behindSince > PATIENCE_MS ? behindSince : null;
  const clock: ServerClock = { now, lostSince: lostSince ?? behind };
  return { view, clock };
}
