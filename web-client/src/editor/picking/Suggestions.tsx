import type { Assignment } from "../../api/list";
import { apiPath, type ListAddress } from "../../api/paths";
import { useGet } from "../../api/queries";
import type { RosterEntry } from "../../api/roster";
import { Badge } from "../../design/Badge";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { useView } from "../../live";
import { OfferList, type Offered } from "./OfferList";

/** The roster entries on offer, each with the lists that already have it. */
export function Suggestions({ address, ...offered }: Offered<RosterEntry> & { address: ListAddress }) {
  const { incident, period } = address;
  const lists = useView(incident, period).view?.lists ?? [];
  const taken = useGet<{ assignments: Assignment[] }>(`${apiPath(incident, period)}/assignments`).data?.assignments;
  const holders = ({ resource }: RosterEntry) =>
    lists.filter(({ list }) => taken?.some((each) => each.resource === resource && each.list === list));

  return (
    <OfferList {...offered} label={t("editor.pick.roster")}>
      {(entry) => (
        <>
          <span className="request muted">{entry.requestNumber}</span>
          <span className="about">
            <strong>{entry.identifier}</strong>{" "}
            <span className="muted small">
              {[entry.type, entry.leader, entry.persons !== null && t("editor.pick.persons", { count: entry.persons })]
                .filter(Boolean)
                .join(" · ")}
            </span>
          </span>
          {entry.status === "released" && <Badge tone="bad">{t("editor.pick.released")}</Badge>}
          {holders(entry).map((holder) => (
            <Badge key={holder.list} tone="warn">
              {holder.list === address.list ? t("editor.pick.here") : t("editor.pick.on", { list: listName(holder) })}
            </Badge>
          ))}
        </>
      )}
    </OfferList>
  );
}
