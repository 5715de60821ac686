import { useEffect, useState } from "react";
import type { Parcel } from "./database";
import { observeOutbox, parcelsOf } from "./outbox";
import { thisTab } from "./tabs";

/** Long enough for an edit that meets no trouble to be gone again. */
const PACE_MS = 700;

/** An account's unsent edits, but for those of the list that is on screen in this tab. */
export function useParcelsElsewhere(account: string): readonly Parcel[] {
  const [parcels, setParcels] = useState<readonly Parcel[]>([]);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const read = async () => {
      timer = undefined;
      const [own, all] = await Promise.all([thisTab(), parcelsOf(account)]);
      const elsewhere = all.filter(({ tab, attended }) => tab !== own || !attended);
      setParcels((known) => (known.length + elsewhere.length === 0 ? known : elsewhere));
    };
    const soon = () => (timer ??= setTimeout(() => void read().catch(() => undefined), PACE_MS));
    soon();
    const stop = observeOutbox(soon);
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [account]);
  return parcels;
}
