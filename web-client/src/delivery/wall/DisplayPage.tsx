import { useCallback, useEffect, useMemo, useState, useSyncExternalStore } from "react";
import type { Refusal } from "../../api/problem";
import type { WallView } from "../../api/wall";
import { useNow } from "../../time/useNow";
import { GrantedWatch } from "../grants/GrantedWatch";
import { PairingCode } from "./PairingCode";
import { keptSecret, newSecret } from "./secret";
import { SelfMending, Waiting } from "./SelfMending";
import { SILENCE_MS } from "./useServerClock";
import { Wall } from "./Wall";

interface Screen {
  secret: string;
  /** Taken for true until the server says otherwise, so that a paired screen never flashes a code. */
  paired: boolean;
  /** Why it is paired no more. */
  ended: Refusal | null;
}

/** A screen with no account: it shows a code until it is paired, and then the wall until its grant ends. */
export default function DisplayPage() {
  const [screen, setScreen] = useState<Screen>(() => ({ secret: keptSecret(), paired: true, ended: null }));
  const onPaired = useCallback(() => setScreen((before) => ({ ...before, paired: true })), []);
  const onEnded = useCallback((why: Refusal) => {
    if (why.code === "unknown-grant") setScreen((before) => ({ ...before, paired: false }));
    else setScreen({ secret: newSecret(), paired: false, ended: why });
  }, []);
  return (
    <SelfMending>
      {screen.paired ? (
        <Paired token={screen.secret} onEnded={onEnded} />
      ) : (
        <PairingCode secret={screen.secret} ended={screen.ended} onPaired={onPaired} />
      )}
    </SelfMending>
  );
}

function Paired({ token, onEnded }: { token: string; onEnded: (why: Refusal) => void }) {
  const watch = useMemo(() => new GrantedWatch<WallView>(token), [token]);
  const { granted, refusal, online, heardAt } = useSyncExternalStore(watch.observe, watch.held);
  const local = useNow(1000);
  useEffect(() => {
    if (refusal) onEnded(refusal);
  }, [refusal, onEnded]);
  if (granted === null) return <Waiting />;
  const lost = !online || local - heardAt > SILENCE_MS;
  const clock = { now: local + watch.skew, lostSince: lost ? heardAt + watch.skew : null };
  return <Wall view={granted.view} clock={clock} usual={granted.view.views} />;
}
