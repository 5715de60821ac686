import type { Deed } from "../../api/audit";
import type { HistoryEntry } from "../../api/events";
import { WordDiff } from "../../content/comparing/WordDiff";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { tell } from "./sentences";
import "./history.css";

const MILESTONES = /^(AssignmentList|Approval|Revision|Correction)/;

export function isMilestone({ type }: HistoryEntry): boolean {
  return MILESTONES.test(type);
}

/** An entry as a sentence, with what was there before and after. `nameOf` names another list of its period. */
export function Told({ entry, nameOf, zone }: { entry: HistoryEntry; nameOf: (list: string) => string; zone: string }) {
  const { deed, before, after, quote } = tell(entry, nameOf, zone);
  const byLink = entry.type === "RevisionAcknowledged" && entry.data.means === "link";
  return (
    <span>
      <strong>{byLink ? t("receipts.history.linkHolder") : entry.actor.name}</strong> {deed}
      <span className="history-detail word-diff">
        {before && <del>{before}</del>} {after && <ins>{after}</ins>}
        {quote && <q>{quote}</q>}
        {entry.diff && <WordDiff words={entry.diff} />}
      </span>
    </span>
  );
}

export function ToldDeed({ deed, zone }: { deed: Deed; zone: string }) {
  const nameOf = (list: string) => {
    const location = deed.otherLists[list];
    return location ? listName(location) : t("history.anotherList");
  };
  return <Told entry={deed} nameOf={nameOf} zone={zone} />;
}
