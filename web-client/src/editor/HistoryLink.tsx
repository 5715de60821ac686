import { History } from "lucide-react";
import { memo } from "react";
import { historyPath, type SheetAddress } from "../audit/history/address";
import { LinkButton } from "../design/Button";
import { t } from "../i18n";

/** Opens the history beside the form, or closes it. */
export const HistoryLink = memo(function HistoryLink({ address, open }: { address: SheetAddress; open: boolean }) {
  return (
    <LinkButton href={historyPath(address, open ? null : "now")} aria-current={open && "page"}>
      <History />
      <span className="optional-word">{t("history.title")}</span>
    </LinkButton>
  );
});
