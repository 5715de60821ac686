import type { Incident } from "../../api/incident";
import type { Receipt, Standing } from "../../api/list";
import { t } from "../../i18n";
import { formatDayAndTime } from "../../time/format";

type Known = Pick<Standing, "revision" | "status" | "receipts">;

export function isInForce({ revision, status }: Known): boolean {
  return revision > 0 && status !== "withdrawn";
}

/** The latest revision that the field is known to have, or 0. */
export function lastReceived({ receipts }: Known): number {
  return Math.max(0, ...receipts.map(({ revision }) => revision));
}

export function awaitsReceipt(list: Known): boolean {
  return isInForce(list) && lastReceived(list) < list.revision;
}

export function recordsReceipts({ may, roles, status }: Incident): boolean {
  return may.includes("edit") || (roles.includes("DOCL") && status === "open");
}

export function receiptLine({ means, name, time }: Pick<Receipt, "means" | "name" | "time">, zone: string): string {
  return t("receipts.line", { means, name, time: formatDayAndTime(time, zone) });
}
