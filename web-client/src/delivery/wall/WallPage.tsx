import { MonitorUp, X } from "lucide-react";
import { useEffect, useState } from "react";
import { useLocation, useSearch, useSearchParams } from "wouter";
import type { Incident } from "../../api/incident";
import type { Overview } from "../../api/list";
import { pagePath } from "../../api/paths";
import { Button, LinkButton } from "../../design/Button";
import { t } from "../../i18n";
import { LivePeriod } from "../../incidents/Live";
import { PairDialog } from "./PairDialog";
import { SelfMending, Waiting } from "./SelfMending";
import { usePicture } from "./usePicture";
import { Wall } from "./Wall";

/** The wall of one period, for somebody who is signed in. */
export default function WallPage(ids: { incident: string; period: string }) {
  return (
    <SelfMending>
      <LivePeriod {...ids}>{(incident, overview) => <StaffWall incident={incident} overview={overview} />}</LivePeriod>
    </SelfMending>
  );
}

function StaffWall({ incident, overview }: { incident: Incident; overview: Overview }) {
  const [search, setSearch] = useSearchParams();
  const [pairing, setPairing] = useState(false);
  const inForce = search.get("plan") === "inForce";
  const { view, clock } = usePicture(incident, overview, inForce);
  useFollowing(incident, overview, clock.now);
  if (!view) return <Waiting />;
  const switchPlan = () => setSearch({ ...Object.fromEntries(search), plan: inForce ? "drafts" : "inForce" });
  return (
    <Wall view={view} clock={clock} usual={["overview"]}>
      {incident.may.includes("read") && (
        <Button variant="quiet" onPress={switchPlan}>
          {t(inForce ? "wall.showDrafts" : "wall.showInForce")}
        </Button>
      )}
      {incident.may.includes("edit") && (
        <Button variant="quiet" aria-label={t("wall.pair.title")} onPress={() => setPairing(true)}>
          <MonitorUp />
        </Button>
      )}
      <LinkButton variant="quiet" aria-label={t("wall.leave")} href={pagePath(overview.incident, overview.period)}>
        <X />
      </LinkButton>
      {pairing && <PairDialog incident={incident.incident} onClose={() => setPairing(false)} />}
    </Wall>
  );
}

/** Goes on to the next period when this one ends. One that had ended already was opened to be looked at. */
function useFollowing({ incident, periods }: Incident, overview: Overview, now: number) {
  const [, navigate] = useLocation();
  const search = useSearch();
  const ended = now >= Date.parse(overview.to);
  const [endedAtFirst] = useState(ended);
  const next = ended && !endedAtFirst ? periods.find(({ to }) => Date.parse(to) > now)?.period : undefined;
  useEffect(() => {
    if (next !== undefined) navigate(`${pagePath(incident, next)}/wall?${search}`, { replace: true });
  }, [incident, next, navigate, search]);
}
