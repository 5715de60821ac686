import { useEffect, useMemo } from "react";
import type { Incident } from "../api/incident";
import { useHistoryPlace } from "../audit/history/address";
import { LazyHistoryPanel } from "../audit/history/LazyHistoryPanel";
import { PastBar, PastSheet } from "../audit/history/Past";
import { useHistory } from "../audit/history/useHistory";
import { WriterPanel } from "../audit/writers/WriterPanel";
import { useStoredList } from "../content/useStoredList";
import { StatusBadge } from "../design/Badge";
import { t } from "../i18n";
import { listName } from "../i18n/names";
import { usePresence, useView } from "../live";
import { OriginPanel, useCarried } from "../planning/carrying/OriginPanel";
import { PrintMenu, printablesOf } from "../printing/PrintMenu";
import type { ListSync } from "../sync/ListSync";
import type { Synced } from "../sync/synced";
import { CheckSummary } from "./checks/Checks";
import { Desk } from "./Desk";
import { Tools } from "./form/BlockTools";
import { Editing } from "./form/editing";
import { useStable } from "./form/useMarks";
import { HistoryLink } from "./HistoryLink";
import { KeysPanel } from "./KeysPanel";
import { ListSwitcher } from "./ListSwitcher";
import { Announcer } from "./presence/Announcer";
import { Faces } from "./presence/people";
import { LeftBehind } from "./saving/LeftBehind";
import { SaveSign } from "./saving/SaveSign";
import { Setbacks } from "./saving/Setbacks";
import { Standby } from "./saving/Standby";
import { SheetAt } from "./SheetAt";
import { Actions } from "./signing/Actions";
import { StandingPanel } from "./signing/StandingPanel";
import { Toast } from "./undo/Toast";
import { UndoButtons } from "./undo/UndoButtons";
import { useBlockTools } from "./useBlockTools";
import { useListLabels } from "./useListLabels";

interface Props {
  incident: Incident;
  sync: ListSync;
  list: Synced;
  problem: unknown;
}

/** The live list, with its status and checks beside it, or its history. */
export function WorkingCopy({ incident, sync, list, problem }: Props) {
  const { address } = sync;
  const { content, standing, replica, setbacks } = list;
  const lists = useView(address.incident, address.period).view?.lists ?? [];
  const peers = usePresence(address.incident, address.period).filter((peer) => peer.list === address.list);
  const place = useHistoryPlace(address);
  const here = useMemo(() => ({ ...address, attachment: place.attachment }), [address, place.attachment]);
  const history = useHistory(address, place, replica.version);

  const announcer = useMemo(() => new Announcer(sync), [sync]);
  useEffect(() => announcer.arrive(), [announcer]);

  const edits = incident.may.includes("edit");
  const locked = !edits || (standing.status !== "draft" && replica.openAt < standing.version);
  const editor = useMemo(() => ({ sync, announcer, locked }), [sync, announcer, locked]);
  const correcting = standing.revision > 0 && (standing.status === "draft" || standing.status === "submitted");
  const inForce = useStoredList(address, correcting ? `?revision=${standing.revision}` : null);
  const carried = useCarried(incident, address, list);
  const tools = useBlockTools(incident, address, list, lists);

  // This is drawn again many times a second while anyone types. These stay the same, so that the bar and the panels are not.
  const labels = useListLabels(lists);
  const colleagues = useStable(peers.map(({ account, name }) => ({ account, name })));
  const { status, revision, revisions, awaiting, returned, heading, tiedTo } = standing;
  const progress = useStable({ status, revision, revisions, awaiting, returned, heading, tiedTo });
  const printables = useStable(printablesOf(standing, list.unsaved));

  const name = listName(content.fields);
  const bar = (
    <>
      <ListSwitcher name={name} address={address} lists={labels} />
      <StatusBadge {...standing} />
      {standing.revision > 0 && <span className="muted">{t("common.revision", { revision: standing.revision })}</span>}
      <SaveSign sync={sync} list={list} editable={edits} />
      <span className="bar-actions">
        <Faces colleagues={colleagues} />
        {!locked && <UndoButtons sync={sync} {...list.can} />}
        <HistoryLink address={here} open={place.open} />
        <PrintMenu address={here} printables={printables} />
        <Actions incident={incident} sync={sync} list={list} locked={locked} />
      </span>
    </>
  );
  const aside = (
    <>
      <Standby list={list} problem={problem} />
      <LeftBehind />
      <Setbacks sync={sync} list={list} />
      {place.open ? (
        <LazyHistoryPanel address={here} history={history} zone={incident.timeZone} />
      ) : (
        <>
          <StandingPanel
            form={incident.form}
            standing={progress}
            address={address}
            lists={labels}
            unlocked={!locked && standing.status !== "draft"}
          />
          <CheckSummary checks={standing.checks} address={address} edits={edits} />
          {carried && <OriginPanel {...carried} />}
          {tools.panels}
          {edits && <KeysPanel />}
        </>
      )}
      {place.at === null && (
        <WriterPanel
          incident={incident}
          address={address}
          content={content}
          version={replica.version}
          startOpen={!edits}
        />
      )}
    </>
  );
  const past = place.at === null ? null : { address: here, history, at: place.at, zone: incident.timeZone };
  return (
    <Editing value={edits || list.unsaved > 0 ? editor : null}>
      <Desk
        incident={incident}
        period={address.period}
        title={name}
        bar={past ? <PastBar {...past} /> : bar}
        aside={aside}
      >
        {past ? (
          <PastSheet {...past} />
        ) : (
          <Tools value={place.open ? null : tools.corner}>
            <SheetAt
              address={here}
              form={incident.form}
              content={content}
              standing={standing}
              baseline={carried?.baseline ?? inForce.content}
              checks={standing.checks}
              peers={peers}
              setbacks={setbacks}
            />
          </Tools>
        )}
        <Toast />
      </Desk>
    </Editing>
  );
}
