import { CircleAlert, CloudOff, RefreshCw } from "lucide-react";
import { useSyncExternalStore } from "react";
import { useAccount } from "../accounts/session";
import { Button, LinkButton } from "../design/Button";
import { t } from "../i18n";
import { connection, useConnection } from "../live";
import "./offline.css";
import { keepShell } from "./shell";
import { isOutdated } from "./upgrade";
import { useParcelsElsewhere } from "./useParcelsElsewhere";

export const UNSENT_PATH = "/unsent";

let outdated = false;

/** An upgrade restarts the server, so a connection that has just come back is the time to ask. */
function watchForUpgrade(changed: () => void): () => void {
  let wasCutOff = connection.status() === "offline";
  return connection.observe(() => {
    const status = connection.status();
    if (status === "offline") wasCutOff = true;
    if (status !== "online" || !wasCutOff) return;
    wasCutOff = false;
    void keepShell("index");
    void isOutdated().then((answer) => {
      outdated ||= answer;
      changed();
    });
  });
}

/** In every page's top bar: edits that wait out of sight, and a newer build on the server. */
export function BarSigns() {
  const upgraded = useSyncExternalStore(watchForUpgrade, () => outdated);
  const offline = useConnection() === "offline";
  // What is being typed in another tab is no news while it goes straight out.
  const stuck = useParcelsElsewhere(useAccount().id).filter(
    (parcel) => offline || !parcel.attended || parcel.refused > 0,
  );
  const count = stuck.reduce((sum, { unsaved }) => sum + unsaved, 0);
  const refused = stuck.some((parcel) => parcel.refused > 0);
  return (
    <>
      {count > 0 && (
        <LinkButton variant="quiet" className={`bar-sign tone-${refused ? "bad" : "warn"}`} href={UNSENT_PATH}>
          {refused ? <CircleAlert /> : <CloudOff />}
          <span>{t("offline.sign", { count })}</span>
        </LinkButton>
      )}
      {upgraded && (
        <Button variant="quiet" className="bar-sign tone-accent" onPress={() => location.reload()}>
          <RefreshCw />
          <span>{t("offline.upgraded")}</span>
        </Button>
      )}
    </>
  );
}
