import { useMemo, useSyncExternalStore } from "react";
import { useAccount } from "../accounts/session";
import type { Incident } from "../api/incident";
import type { ListAddress } from "../api/paths";
import { useView } from "../live";
import type { ListSync } from "../sync/ListSync";
import { useListSync } from "../sync/openLists";
import { EmptyDesk } from "./Desk";
import { InForce } from "./InForce";
import { ChannelsProvider } from "./picking/ChannelsProvider";
import { RosterProvider } from "./picking/RosterProvider";
import { WorkingCopy } from "./WorkingCopy";

// It is wanted when the network is away, so it comes with the editor.
export { UnsentPage } from "./saving/UnsentPage";

/** One assignment list: the working copy for the planning staff, and the revision in force for the field. */
export default function ListPage({ incident: id, period, list }: ListAddress) {
  const { view: incident, refusal } = useView(id);
  const address = useMemo(() => ({ incident: id, period, list }), [id, period, list]);
  if (incident === null) return <EmptyDesk incident={null} period={period} problem={refusal} />;
  const Reader = incident.may.includes("read") ? Staff : InForce;
  return <Reader incident={incident} address={address} />;
}

function Staff({ incident, address }: { incident: Incident; address: ListAddress }) {
  const sync = useListSync(useAccount().id, address);
  return (
    <RosterProvider incident={incident}>
      <ChannelsProvider incident={incident}>{sync && <Following incident={incident} sync={sync} />}</ChannelsProvider>
    </RosterProvider>
  );
}

function Following({ incident, sync }: { incident: Incident; sync: ListSync }) {
  const { list, problem } = useSyncExternalStore(sync.observe, sync.state);
  if (list === null) return <EmptyDesk incident={incident} period={sync.address.period} problem={problem} />;
  return <WorkingCopy incident={incident} sync={sync} list={list} problem={problem} />;
}
