import { useEffect, useState } from "react";
import type { Account, Session } from "../api/accounts";
import { confirmOwner, forgetOld, recallOwner, rememberFor } from "./memory";
import { careForOrphans } from "./orphans";
import { keepShell, prefetchShell } from "./shell";
import { followSignOut } from "./signingOut";

const PATIENCE_MS = 4_000;
/** Long after the screen that was asked for has had the network to itself. */
const PREFETCH_MS = 30_000;

/**
 * Whose page this is, for as long as it is open: the first account that the server names or, while the server is silent
 * or has `failed`, the one last signed in here.
 */
export function useOwner(session: Session | undefined, failed: boolean): Account | null {
  const [owner, setOwner] = useState<Account | null>(null);
  const current = session?.account;
  if (current && current !== owner && (owner?.id ?? current.id) === current.id) setOwner(current);
  // Before the screens' own effects, which read and write its memory.
  if (owner) rememberFor(owner);

  useEffect(() => {
    if (current !== undefined) {
      void confirmOwner(current);
      return;
    }
    const guess = () => void recallOwner().then((last) => setOwner((known) => known ?? last ?? null));
    const timer = setTimeout(guess, failed ? 0 : PATIENCE_MS);
    return () => clearTimeout(timer);
  }, [current, failed]);

  const account = owner?.id;
  useEffect(() => {
    if (account === undefined) return;
    void forgetOld();
    void keepShell("index");
    const prefetch = setTimeout(() => void prefetchShell("index"), PREFETCH_MS);
    const stops = [careForOrphans(account), followSignOut(account), () => clearTimeout(prefetch)];
    return () => stops.forEach((stop) => stop());
  }, [account]);
  return owner;
}
