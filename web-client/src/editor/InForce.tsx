import type { Incident } from "../api/incident";
import type { ListAddress } from "../api/paths";
import { useHistoryPlace } from "../audit/history/address";
import { useStoredList } from "../content/useStoredList";
import { OwnReceipt } from "../delivery/receipts/OwnReceipt";
import { StatusBadge } from "../design/Badge";
import { Notice } from "../design/Notice";
import { t } from "../i18n";
import { listName } from "../i18n/names";
import { useConnection, useView } from "../live";
import { PrintMenu, printablesOf } from "../printing/PrintMenu";
import { formatDayAndTime } from "../time/format";
import { Desk, EmptyDesk } from "./Desk";
import { ListSwitcher } from "./ListSwitcher";
import { SheetAt } from "./SheetAt";

/** The revision in force, as the field sees it. A correction replaces it on approval, with its changes marked. */
export function InForce({ incident, address }: { incident: Incident; address: ListAddress }) {
  const lists = useView(address.incident, address.period).view?.lists ?? [];
  const watched = lists.find(({ list }) => list === address.list);
  // The field's version is the one that was signed, which a withdrawal or a further signature leaves as it is.
  const stamp = watched && [watched.version, watched.status, watched.revision, watched.signatures.length].join();
  const { list, content, problem } = useStoredList(address, "", stamp);
  const earlier = useStoredList(address, list && list.revision > 1 ? `?revision=${list.revision - 1}` : null);
  const here = { ...address, attachment: useHistoryPlace(address).attachment };
  const online = useConnection() === "online";
  if (!list || !content) return <EmptyDesk incident={incident} period={address.period} problem={problem} />;

  const name = listName(list);
  const issued = list.revisions.at(-1);
  const bar = (
    <>
      <ListSwitcher name={name} address={address} lists={lists} />
      <StatusBadge {...list} />
      <span className="bar-actions">
        <PrintMenu address={here} printables={printablesOf(list, 0)} />
      </span>
    </>
  );
  return (
    <Desk incident={incident} period={address.period} title={name} bar={bar}>
      {!online && <Notice tone="warn">{t("editor.offlineInField")}</Notice>}
      {list.status === "withdrawn" && <Notice tone="bad">{t("editor.standing.withdrawn")}</Notice>}
      {list.status !== "withdrawn" && issued && (
        <Notice tone={list.revision > 1 ? "warn" : "good"}>
          {t(list.revision > 1 ? "editor.standing.corrected" : "editor.standing.inForce", {
            revision: list.revision,
            time: formatDayAndTime(issued.time, list.heading.timeZone),
          })}
        </Notice>
      )}
      {list.status !== "withdrawn" && (
        <OwnReceipt
          key={list.revision}
          incident={incident}
          address={address}
          revision={list.revision}
          receipts={watched?.receipts ?? []}
        />
      )}
      <SheetAt address={here} form={list.form} content={content} standing={list} baseline={earlier.content} />
    </Desk>
  );
}
