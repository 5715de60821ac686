import { Check, Users } from "lucide-react";
import { memo } from "react";
import { t } from "../../i18n";
import type { Card } from "./cards";
import "./tcard.css";

export type CardFace = Pick<
  Card,
  "requestNumber" | "identifier" | "detail" | "persons" | "kind" | "status" | "shared" | "placeholder"
>;

interface Props {
  card: CardFace;
  picked?: boolean;
  note?: string | undefined;
}

/** A resource on the colour of its ICS 219 card. The kind is also in words, for those who cannot tell the colours. */
export const TCard = memo(function TCard({ card, picked, note }: Props) {
  const { status, kind, persons, placeholder } = card;
  const usual = status === "assigned" || status === "available";
  const flag = usual ? (note ?? (card.shared && t("board.shared"))) : t(`roster.status.${status}`);
  const kindName = placeholder && card.detail ? "" : t(`board.kind.${kind}`);
  return (
    <span className="t-card" data-kind={kind} data-status={status} data-placeholder={placeholder || undefined}>
      <span className="t-card-line">
        {picked && <Check />}
        <strong>{card.identifier}</strong> <span className="t-card-number">{card.requestNumber}</span>{" "}
      </span>
      <span className="t-card-line">
        {flag && <span className="t-card-flag">{flag} </span>}
        <span className="t-card-detail">{[kindName, card.detail].filter(Boolean).join(" · ")} </span>
        {persons !== null && (
          <span className="t-card-number" role="img" aria-label={t("board.persons", { count: persons })}>
            <Users />
            {persons}
          </span>
        )}
      </span>
    </span>
  );
});
