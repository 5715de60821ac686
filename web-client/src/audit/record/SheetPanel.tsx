import { useState } from "react";
import { Link } from "wouter";
import { get } from "../../api/http";
import type { Incident } from "../../api/incident";
import { apiPath, pagePath } from "../../api/paths";
import type { SheetCheck } from "../../api/record";
import { FieldRow, TextField } from "../../design/fields";
import { Form } from "../../design/Form";
import { Notice } from "../../design/Notice";
import { useFields } from "../../design/useFields";
import { t } from "../../i18n";
import { listName, nameOfPeriod } from "../../i18n/names";
import { formatDateAndTime } from "../../time/format";
import { auditPath } from "../address";
import { Panel } from "./Panel";

const tones = { inForce: "good", superseded: "warn", withdrawn: "warn", otherEvent: "accent", foreign: "bad" } as const;

/** Takes the position and hash from a sheet's margin, and says what that sheet is to this record. */
export function SheetPanel({ incident }: { incident: Incident }) {
  const [typed, bind] = useFields({ position: "", hash: "" });
  const [answer, setAnswer] = useState<{ to: typeof typed; check: SheetCheck } | null>(null);
  const position = typed.position.replace(/[\s.,]/g, "");
  async function check() {
    setAnswer(null);
    const query = new URLSearchParams({ position, hash: typed.hash });
    setAnswer({ to: typed, check: await get<SheetCheck>(`${apiPath(incident.incident)}/record/sheet?${query}`) });
  }
  return (
    <Panel title={t("record.sheet.title")} text={t("record.sheet.text")}>
      <Form submitLabel={t("record.sheet.submit")} onSubmit={check}>
        <FieldRow>
          <TextField
            {...bind("position")}
            label={t("record.position")}
            inputMode="numeric"
            isRequired
            validate={() => (position === "" || /^\d{1,15}$/.test(position) ? null : t("record.sheet.notANumber"))}
          />
          <TextField {...bind("hash")} label={t("record.hash")} spellCheck="false" isRequired />
        </FieldRow>
      </Form>
      {/* An answer is shown only beside the digits that it is about. */}
      {answer?.to === typed && <Verdict incident={incident} position={Number(position)} check={answer.check} />}
    </Panel>
  );
}

function Verdict({ incident, position, check }: { incident: Incident; position: number; check: SheetCheck }) {
  const { verdict, end, sheet } = check;
  const zone = incident.timeZone;
  return (
    <Notice tone={tones[verdict]}>
      <p>
        <strong>{t(`record.verdict.${verdict}`)}</strong>
      </p>
      {verdict === "foreign" && <p>{t(position > end ? "record.sheet.beyond" : "record.sheet.differs", { end })}</p>}
      {sheet && (
        <>
          <p>
            {t("record.sheet.is", {
              list: listName(sheet.place),
              period: nameOfPeriod(incident, sheet.period),
              revision: sheet.printed.revision,
              time: formatDateAndTime(sheet.printed.time, zone),
            })}{" "}
            {verdict === "superseded" &&
              t("record.sheet.latest", {
                revision: sheet.latest.revision,
                time: formatDateAndTime(sheet.latest.time, zone),
              })}
            {verdict === "inForce" && sheet.correcting && t("record.sheet.correcting")}
          </p>
          <p className="cluster">
            <a
              href={`${apiPath(incident.incident, sheet.period, sheet.list)}/pdf?revision=${sheet.printed.revision}`}
              target="_blank"
              rel="noreferrer"
            >
              {t("record.sheet.compare")}
            </a>
            <Link href={pagePath(incident.incident, sheet.period, sheet.list)}>{t("record.sheet.open")}</Link>
            <Link
              href={auditPath(incident.incident, "replay", {
                period: sheet.period,
                list: sheet.list,
                at: sheet.printed.position,
              })}
            >
              {t("record.sheet.replay")}
            </Link>
          </p>
        </>
      )}
    </Notice>
  );
}
