import { useState } from "react";
import type { Incident } from "../../api/incident";
import type { Overview } from "../../api/list";
import { Button } from "../../design/Button";
import { EmptyState } from "../../design/Notice";
import { Table } from "../../design/Table";
import { t } from "../../i18n";
import { LivePeriod } from "../../incidents/Live";
import { PeriodFrame } from "../../planning/periods/PeriodFrame";
import { BriefingDialog } from "./BriefingDialog";
import { ReceiptRow } from "./ReceiptRow";
import { awaitsReceipt, isInForce, recordsReceipts } from "./receipts";
import "./receipts.css";

export default function ReceiptsPage(ids: { incident: string; period: string }) {
  return (
    <LivePeriod {...ids}>{(incident, overview) => <Receipts incident={incident} overview={overview} />}</LivePeriod>
  );
}

/** The lists keep the plan's order, so that no row moves under the hand of whoever is working down them. */
function Receipts({ incident, overview }: { incident: Incident; overview: Overview }) {
  const lists = overview.lists.filter(isInForce);
  const [briefing, setBriefing] = useState(false);
  const actions = recordsReceipts(incident) && lists.some((list) => awaitsReceipt(list) && list.supervisor !== "") && (
    <Button variant="primary" onPress={() => setBriefing(true)}>
      {t("receipts.briefing")}
    </Button>
  );
  const columns = [
    { label: t("periods.list") },
    { label: t("periods.supervisor"), className: "optional" },
    { label: t("periods.status") },
    { label: t("receipts.receipts") },
    { label: t("common.actions"), className: "actions" },
  ];
  return (
    <PeriodFrame incident={incident} overview={overview} tab="receipts" actions={actions}>
      {lists.length === 0 ? (
        <EmptyState title={t("receipts.none")}>{t("receipts.none.text")}</EmptyState>
      ) : (
        <>
          <p role="status">{t("receipts.tally", { count: lists.filter(awaitsReceipt).length, total: lists.length })}</p>
          <Table label={t("periods.tab.receipts")} columns={columns} className="receipts">
            {lists.map((list) => (
              <ReceiptRow key={list.list} incident={incident} overview={overview} list={list} />
            ))}
          </Table>
        </>
      )}
      {briefing && <BriefingDialog overview={overview} onClose={() => setBriefing(false)} />}
    </PeriodFrame>
  );
}
