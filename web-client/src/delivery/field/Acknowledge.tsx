import { useState } from "react";
import type { FieldView } from "../../api/field";
import { isRefusal } from "../../api/problem";
import { describeProblem, t } from "../../i18n";
import { receiptLine } from "../receipts/receipts";

const PATIENCE_MS = 15_000;

/** Resolves to why it failed, or to null. */
async function acknowledge(token: string, revision: number): Promise<string | null> {
  try {
    const response = await fetch("/api/granted/acknowledgements", {
      method: "POST",
      headers: { Authorization: `Bearer ${token}` },
      body: JSON.stringify({ revision }),
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    if (response.ok) return null;
    const answer: unknown = await response.json();
    return isRefusal(answer) ? describeProblem(answer) : t("field.acknowledge.failed");
  } catch {
    return t("field.acknowledge.failed");
  }
}

export function Acknowledge({ view, token, onDone }: { view: FieldView; token: string; onDone: () => void }) {
  const { revision, receipts, heading, closed } = view;
  const [sending, setSending] = useState(false);
  const [failure, setFailure] = useState<string | null>(null);

  async function send() {
    setSending(true);
    setFailure(await acknowledge(token, revision));
    setSending(false);
    onDone();
  }

  return (
    <div className="acknowledge" role="status">
      {!closed && !receipts.some(({ means }) => means === "link" || means === "account") && (
        <>
          <button className="primary" aria-disabled={sending} onClick={() => !sending && void send()}>
            {t("receipts.acknowledge", { revision })}
          </button>
          <p className={failure ? "verdict tone-bad" : "muted"}>{failure ?? t("field.acknowledge.hint")}</p>
        </>
      )}
      {receipts.map((receipt, index) => (
        <p key={index} className="verdict tone-good">
          {receiptLine(receipt, heading.timeZone)}
        </p>
      ))}
    </div>
  );
}
