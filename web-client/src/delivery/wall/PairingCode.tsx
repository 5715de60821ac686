import { useEffect, useState } from "react";
import { LanguageButtons } from "../../accounts/LanguageChoice";
import { isRefusal, type Refusal } from "../../api/problem";
import { useTitle } from "../../design/Page";
import { describeProblem, t } from "../../i18n";
import "./pairing.css";
import { Waiting } from "./SelfMending";

const ASK_MS = 2_000;

type Offer = { code: string | null } | Refusal;

/** Null if no answer came. */
function askForCode(secret: string): Promise<Offer | null> {
  return fetch("/api/granted/pairing", {
    method: "POST",
    headers: { Authorization: `Bearer ${secret}` },
    credentials: "omit",
    signal: AbortSignal.timeout(5 * ASK_MS),
  })
    .then((response) => response.json() as Promise<Offer>)
    .catch(() => null);
}

interface Props {
  secret: string;
  ended: Refusal | null;
  onPaired: () => void;
}

export function PairingCode({ secret, ended, onPaired }: Props) {
  useTitle(t("wall.code.title"));
  const [offer, setOffer] = useState<Offer | null>(null);
  useEffect(() => {
    const left = new AbortController();
    async function ask() {
      const answer = await askForCode(secret);
      if (left.signal.aborted) return;
      if (answer?.code === null) {
        onPaired();
        return;
      }
      setOffer(answer);
      setTimeout(() => left.signal.aborted || void ask(), ASK_MS);
    }
    void ask();
    return () => left.abort();
  }, [secret, onPaired]);

  if (offer === null) return <Waiting />;
  return (
    <main className="wall-notice">
      {ended && (
        <p className="wall-ended">{t(ended.code === "grant-expired" ? "wall.code.expired" : "wall.code.revoked")}</p>
      )}
      <h1>{t("wall.code.title")}</h1>
      {isRefusal(offer) ? (
        <p role="alert">{describeProblem(offer)}</p>
      ) : (
        <p className="wall-code">{offer.code?.replace(/.../, "$& ")}</p>
      )}
      <p className="muted">{t("wall.code.how")}</p>
      <LanguageButtons />
    </main>
  );
}
