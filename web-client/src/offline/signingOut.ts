import { forgetSheets } from "../delivery/field/kept";
import { leaveUnguarded, unsavedEdits } from "../sync/leaving";
import { atMost } from "./database";
import { confirmOwner } from "./memory";
import { discardParcels, parcelsOf, sealOutbox } from "./outbox";
import { discardShells } from "./shell";
import { hearOtherTabs, tellOtherTabs, thisTab } from "./tabs";

const PATIENCE_MS = 5_000;

/** How many of an account's edits a sign-out would lose, whichever tab made them. */
export async function editsAtStake(account: string): Promise<number> {
  const stored = Promise.all([thisTab(), parcelsOf(account)]).then(
    ([own, parcels]) => parcels.reduce((sum, { tab, unsaved }) => sum + (tab === own ? 0 : unsaved), 0),
    () => 0,
  );
  return ((await atMost(PATIENCE_MS, stored)) ?? 0) + unsavedEdits();
}

/** Removes all that this browser keeps, but for other accounts' unsent edits, and closes the account's pages. */
export async function leaveNothing(account: string): Promise<void> {
  sealOutbox();
  tellOtherTabs({ type: "signed-out", account });
  forgetSheets();
  await atMost(PATIENCE_MS, Promise.allSettled([discardParcels(account), confirmOwner(null), discardShells()]));
  leave();
}

export function followSignOut(account: string): () => void {
  return hearOtherTabs((news) => {
    if (news.type !== "signed-out" || news.account !== account) return;
    sealOutbox();
    void discardParcels(account).then(leave, leave);
  });
}

function leave(): void {
  leaveUnguarded();
  location.replace("/sign-in");
}
