import type { Overview } from "../../api/list";
import { pagePath } from "../../api/paths";
import { LinkButton } from "../../design/Button";
import { Notice } from "../../design/Notice";
import { enumerate, t } from "../../i18n";
import { listName } from "../../i18n/names";
import { awaitsReceipt } from "./receipts";

/** More would make a paragraph of it. */
const MOST_NAMED = 8;

/** Who has yet to get the revision in force. A correction comes first: its crew is working from a sheet that is wrong. */
export function Awaiting({ overview }: { overview: Overview }) {
  const lists = overview.lists
    .filter(awaitsReceipt)
    .sort((one, other) => Number(other.revision > 1) - Number(one.revision > 1));
  if (lists.length === 0) return null;
  const named = lists.map((list) => t("receipts.awaiting.one", { name: listName(list), revision: list.revision }));
  return (
    <Notice
      tone={lists.some(({ revision }) => revision > 1) ? "warn" : "neutral"}
      action={
        <LinkButton href={`${pagePath(overview.incident, overview.period)}/receipts`}>
          {t("receipts.awaiting.open")}
        </LinkButton>
      }
    >
      <strong>{t("receipts.awaiting")}</strong> {enumerate(named, MOST_NAMED)}
    </Notice>
  );
}
