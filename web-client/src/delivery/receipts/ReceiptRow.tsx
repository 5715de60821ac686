import { CircleCheck, RadioTower, X } from "lucide-react";
import { useState } from "react";
import { Link } from "wouter";
import { sendCommand } from "../../api/commands";
import type { Incident } from "../../api/incident";
import type { ListSummary, Overview, Receipt } from "../../api/list";
import { pagePath } from "../../api/paths";
import { Badge } from "../../design/Badge";
import { Button } from "../../design/Button";
import { FormDialog } from "../../design/Dialog";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { LinkDialog } from "../grants/LinkDialog";
import { PassOnDialog } from "./PassOnDialog";
import { awaitsReceipt, lastReceived, receiptLine, recordsReceipts } from "./receipts";

export function ReceiptRow({
  incident,
  overview,
  list,
}: {
  incident: Incident;
  overview: Overview;
  list: ListSummary;
}) {
  const [dialog, setDialog] = useState<"passOn" | "link" | Receipt | null>(null);
  const close = () => setDialog(null);
  const address = { incident: incident.incident, period: overview.period, list: list.list };
  const name = listName(list);
  const edits = incident.may.includes("edit");
  const records = recordsReceipts(incident);
  const awaits = awaitsReceipt(list);
  const received = lastReceived(list);
  const line = (receipt: Receipt) => receiptLine(receipt, incident.timeZone);

  return (
    <tr>
      <th scope="row">
        <Link className="list-link" href={pagePath(address.incident, address.period, address.list)}>
          {name}
        </Link>
      </th>
      <td className="optional">{list.supervisor}</td>
      <td>
        <Badge tone={awaits ? "warn" : "good"}>
          {awaits ? <RadioTower /> : <CircleCheck />}
          {t(awaits ? "receipts.lacks" : "receipts.has", { revision: list.revision })}
        </Badge>
      </td>
      <td className="small">
        {awaits && <span className="muted">{t("receipts.last", { revision: received })}</span>}
        {list.receipts
          .filter(({ revision }) => revision === list.revision)
          .map((receipt) => (
            <div key={receipt.position} className="receipt">
              <span>
                {line(receipt)}{" "}
                {receipt.recordedBy && (
                  <span className="muted">{t("receipts.recordedBy", { name: receipt.recordedBy.name })}</span>
                )}
              </span>
              {records && (
                <Button
                  variant="quiet"
                  aria-label={t("receipts.retract.one", { receipt: line(receipt) })}
                  onPress={() => setDialog(receipt)}
                >
                  <X />
                </Button>
              )}
            </div>
          ))}
      </td>
      <td className="actions">
        {records && (
          <Button aria-label={t("receipts.passOn.one", { name })} onPress={() => setDialog("passOn")}>
            {t("receipts.passOn")}
          </Button>
        )}{" "}
        {edits && (
          <Button variant="quiet" aria-label={t("grants.link.title", { name })} onPress={() => setDialog("link")}>
            {t("grants.link")}
          </Button>
        )}
        {dialog === "passOn" && <PassOnDialog overview={overview} list={list} onClose={close} />}
        {dialog === "link" && <LinkDialog address={address} name={name} zone={incident.timeZone} onClose={close} />}
        {dialog !== null && typeof dialog === "object" && (
          <FormDialog
            danger
            title={t("receipts.retract.title")}
            submitLabel={t("receipts.retract")}
            onSubmit={() =>
              sendCommand(address.incident, {
                type: "RetractReceipt",
                period: address.period,
                list: address.list,
                receipt: dialog.position,
              })
            }
            onClose={close}
          >
            <p>{line(dialog)}</p>
            <p className="muted">{t("receipts.retract.text")}</p>
          </FormDialog>
        )}
      </td>
    </tr>
  );
}
