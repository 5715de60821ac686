import { useState } from "react";
import type { FieldSheet } from "../../api/field";
import { Select } from "../../design/fields";
import { Notice } from "../../design/Notice";
import { t } from "../../i18n";
import { formatTime } from "../../time/format";
import { corrections } from "../field/sheets";
import { readAloud } from "./readAloud";

interface Props {
  name: string;
  /** The revision to pass on, and then those before it. */
  sheets: FieldSheet[];
  /** The last that the field is known to have, or 0. */
  received: number;
}

/** The words to say over a radio or a phone, starting from the revision that the listener has. */
export function Script({ name, sheets: [later, ...older], received }: Props) {
  const [chosen, setChosen] = useState(String(received));
  if (!later) return null;
  const { revision, heading, issued } = later;
  // With nothing known, the longest script is the safe one; once they have this revision, just its own changes.
  const earlier =
    older.find((sheet) => String(sheet.revision) === chosen) ?? (received >= revision ? older[0] : older.at(-1));
  if (!earlier) return <Notice>{t("receipts.first")}</Notice>;

  const lines = readAloud(corrections(earlier, later));
  const time = formatTime(issued, heading.timeZone);
  const oldest = older.at(-1)?.revision ?? 1;
  return (
    <>
      {received < oldest && <Notice tone="warn">{t("receipts.noBasis", { revision: earlier.revision })}</Notice>}
      {older.length > 1 && (
        <Select
          label={t("receipts.basis")}
          value={String(earlier.revision)}
          onChange={setChosen}
          options={older.map((sheet) => ({
            value: String(sheet.revision),
            label: t("field.revision", { revision: sheet.revision }),
          }))}
        />
      )}
      <section className="script" aria-label={t("receipts.script")} tabIndex={0}>
        <p>
          {t("receipts.say.opening", {
            name,
            incident: heading.incidentName,
            revision,
            time,
            since: earlier.revision,
            count: lines.length,
          })}
        </p>
        <ol>
          {lines.map((line, index) => (
            <li key={index}>{line}</li>
          ))}
        </ol>
        <p>{t("receipts.say.closing", { revision })}</p>
      </section>
    </>
  );
}
