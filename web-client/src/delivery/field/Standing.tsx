import type { ReactNode } from "react";
import type { FieldView } from "../../api/field";
import type { Tone } from "../../design/Badge";
import { t } from "../../i18n";
import { formatDayAndTime } from "../../time/format";

interface Props {
  view: FieldView;
  scanned: number | null;
  live: boolean;
  now: number;
}

/** Whether the sheet in the reader's hand still holds. Only the server can say that it does. */
export function Standing({ view: { revision, withdrawn, closed, heading, sheets }, scanned, live, now }: Props) {
  const [inForce] = sheets;
  if (withdrawn || !inForce) {
    return (
      <Verdict tone="bad" word={t("field.withdrawn")}>
        {t("field.withdrawn.text")}
      </Verdict>
    );
  }
  const facts = { revision, scanned, time: formatDayAndTime(inForce.issued, heading.timeZone) };
  const over = closed ? "closed" : now > Date.parse(heading.to) ? "over" : null;
  // The server has been restored from a backup that is older than the sheet.
  const ahead = scanned !== null && scanned > revision;
  return (
    <>
      {scanned !== null && scanned < revision ? (
        <Verdict tone="bad" word={t("field.superseded")}>
          {t("field.superseded.text", facts)}
        </Verdict>
      ) : ahead ? (
        <Verdict tone="warn" word={t("field.ahead")}>
          {t("field.ahead.text", facts)}
        </Verdict>
      ) : (
        <Verdict
          tone={live && !over ? "good" : "neutral"}
          word={t(live && !over ? "field.inForce" : "field.revision", facts)}
        >
          {t("field.approved", facts)}
        </Verdict>
      )}
      {over && (
        <Verdict tone="warn" word={t(`field.${over}`)}>
          {t(`field.${over}.text`)}
        </Verdict>
      )}
    </>
  );
}

function Verdict({ tone, word, children }: { tone: Tone; word: string; children: ReactNode }) {
  return (
    <p className={`verdict tone-${tone}`} role={tone === "bad" ? "alert" : "status"}>
      <strong>{word}</strong> {children}
    </p>
  );
}
