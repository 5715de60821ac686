import { memo } from "react";
import { Link } from "wouter";
import { pagePath } from "../../api/paths";
import { Notice } from "../../design/Notice";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { UNSENT_PATH } from "../../offline/BarSigns";
import { useListsOffScreen } from "../../sync/openLists";

/** Leads back to each list on which an edit was turned down after its author had left. */
export const LeftBehind = memo(function LeftBehind() {
  return useListsOffScreen().map(({ sync: { address, state }, twin }, index) => {
    const { list } = state();
    if (!list?.setbacks.length) return null;
    return (
      <Notice key={index} tone="bad">
        <Link href={twin ? UNSENT_PATH : pagePath(address.incident, address.period, address.list)}>
          {t("editor.setback.elsewhere", { name: listName(list.content.fields) })}
        </Link>
      </Notice>
    );
  });
});
