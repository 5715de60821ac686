import { useMutation } from "@tanstack/react-query";
import { useAccount } from "../../accounts/session";
import { sendCommand } from "../../api/commands";
import type { Incident } from "../../api/incident";
import type { Receipt } from "../../api/list";
import type { ListAddress } from "../../api/paths";
import { Button } from "../../design/Button";
import { Notice, ProblemNotice } from "../../design/Notice";
import { t } from "../../i18n";
import { receiptLine } from "./receipts";

interface Props {
  incident: Incident;
  address: ListAddress;
  /** The one on screen. */
  revision: number;
  receipts: readonly Receipt[];
}

/** A signed-in supervisor's one tap. */
export function OwnReceipt({ incident, address: { period, list }, revision, receipts }: Props) {
  const { name } = useAccount();
  const sending = useMutation({
    mutationFn: () => sendCommand(incident.incident, { type: "AcknowledgeRevision", period, list, revision }),
  });
  const own = receipts.find((each) => each.revision === revision && each.means === "account" && each.name === name);
  if (own) return <Notice tone="good">{receiptLine(own, incident.timeZone)}</Notice>;
  if (!incident.roles.includes("SUPERVISOR") || incident.status !== "open") return null;
  return (
    <>
      <div>
        <Button variant="primary" isPending={sending.isPending} onPress={() => sending.mutate()}>
          {t("receipts.acknowledge", { revision })}
        </Button>
      </div>
      <ProblemNotice problem={sending.error} />
    </>
  );
}
