import { useState } from "react";
import { sendCommand } from "../../api/commands";
import type { FieldView } from "../../api/field";
import { newId } from "../../api/ids";
import type { Carrier, ListSummary, Overview } from "../../api/list";
import { apiPath } from "../../api/paths";
import { useGet } from "../../api/queries";
import { FormDialog } from "../../design/Dialog";
import { FieldRow, Select, TextField } from "../../design/fields";
import { Loaded } from "../../design/Loaded";
import { Notice } from "../../design/Notice";
import { useFields } from "../../design/useFields";
import { t } from "../../i18n";
import { listName } from "../../i18n/names";
import { wallTime } from "../../time/format";
import { toInstant } from "../../time/parse";
import { WhenFields } from "../../time/WhenFields";
import { lastReceived } from "./receipts";
import { Script } from "./Script";

const CARRIERS: readonly Carrier[] = ["radio", "phone", "fax", "hand"];

interface Props {
  overview: Overview;
  list: ListSummary;
  onClose: () => void;
}

/** Keeps to the revision that was in force when it opened: that is the one being read out. */
export function PassOnDialog({ overview: { incident, period }, list, onClose }: Props) {
  const zone = list.heading.timeZone;
  const [{ revision, commandId, received }] = useState(() => ({
    revision: list.revision,
    commandId: newId(),
    received: lastReceived(list),
  }));
  const field = useGet<FieldView>(`${apiPath(incident, period, list.list)}/field`, revision);
  const [{ to, means, ...wall }, bind] = useFields<{ to: string; means: Carrier; day: string; time: string }>(() => ({
    to: list.supervisor,
    means: revision > 1 ? "radio" : "hand",
    day: wallTime(Date.now(), zone).day,
    time: "",
  }));
  const name = listName(list);
  const passedAt = wall.time.trim() === "" ? undefined : toInstant(wall, zone);

  const record = async () => {
    if (passedAt === null) return;
    const receipt = { revision, means, to, passedAt };
    await sendCommand(incident, { type: "RecordReceipt", period, list: list.list, ...receipt }, commandId);
  };
  return (
    <FormDialog
      wide
      title={t("receipts.passOn.title", { name, revision })}
      submitLabel={t("receipts.passOn.confirm")}
      onSubmit={record}
      onClose={onClose}
    >
      {list.revision > revision && <Notice tone="bad">{t("receipts.overtaken", { revision: list.revision })}</Notice>}
      <Loaded query={field}>
        {({ sheets }) => (
          <Script name={name} sheets={sheets.filter((sheet) => sheet.revision <= revision)} received={received} />
        )}
      </Loaded>
      <FieldRow>
        <TextField {...bind("to")} label={t("receipts.to")} isRequired />
        <Select
          {...bind("means")}
          label={t("receipts.means")}
          options={CARRIERS.map((value) => ({ value, label: t(`receipts.means.${value}`) }))}
        />
      </FieldRow>
      <WhenFields day={bind("day")} time={bind("time")} readable={passedAt !== null} />
    </FormDialog>
  );
}
