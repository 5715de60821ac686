import type { AssignmentList } from "../../api/list";
import { useStoredList } from "../../content/useStoredList";
import { receiptLine } from "../../delivery/receipts/receipts";
import { t } from "../../i18n";

/** Whether the field got the revision then in force. What was recorded afterwards is part of the answer, and says so. */
export function ReceivedPanel({ list, zone }: { list: AssignmentList; zone: string }) {
  const { incident, period, revision } = list;
  const today = useStoredList({ incident, period, list: list.list }, "").list?.receipts ?? [];
  const later = today.filter(({ position }) => position > list.position);
  const receipts = [...list.receipts, ...later].filter((receipt) => receipt.revision === revision);
  return (
    <section className="panel" aria-label={t("replay.received")}>
      <h2>{t("replay.received")}</h2>
      {receipts.every((receipt) => later.includes(receipt)) && (
        <p className="muted">{t("replay.notReceived", { revision })}</p>
      )}
      {receipts.map((receipt) => (
        <p key={receipt.position}>
          {later.includes(receipt) && <strong>{t("replay.recordedLater")} </strong>}
          {receiptLine(receipt, zone)}{" "}
          {receipt.recordedBy && t("receipts.recordedBy", { name: receipt.recordedBy.name })}
        </p>
      ))}
    </section>
  );
}
