import { Link } from "wouter";
import { pagePath } from "../../api/paths";
import { Notice } from "../../design/Notice";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { useStrandedLists } from "../../sync/openLists";

/** Leads back to each list on which an edit was turned down after its author had left. */
export function LeftBehind() {
  return useStrandedLists().map(({ address, state }) => {
    const path = pagePath(address.incident, address.period, address.list);
    const fields = state().list?.content.fields;
    return (
      <Notice key={path} tone="bad">
        <Link href={path}>{t("editor.setback.elsewhere", { name: fields && listName(fields) })}</Link>
      </Notice>
    );
  });
}
