import { useState } from "react";
import { sendCommand } from "../../api/commands";
import { newId } from "../../api/ids";
import type { Means, Standing } from "../../api/list";
import type { ListAddress } from "../../api/paths";
import { FormDialog } from "../../design/Dialog";
import { Select, TextField } from "../../design/fields";
import { useFields } from "../../design/useFields";
import { t } from "../../i18n";
import { wallTime } from "../../time/format";
import { toInstant } from "../../time/parse";
import { WhenFields } from "../../time/WhenFields";
import { CheckRemarks } from "../checks/Checks";
import { useCapacity } from "./useCapacity";

const MEANS: readonly Means[] = ["radio", "paper"];

interface Props {
  address: ListAddress;
  standing: Standing;
  /** The version that was on screen when the dialog opened. */
  version: number;
  onClose: () => void;
}

/** Puts in the log an approval that was given away from any screen. */
export function RecordDialog({ address: { incident, ...where }, standing, version, onClose }: Props) {
  const zone = standing.heading.timeZone;
  const [commandId] = useState(() => newId());
  const [roles] = useState(standing.awaiting);
  const { capacity, fields } = useCapacity(roles, true, t("approval.record.as"));
  const [{ givenBy, means, ...wall }, bind] = useFields<{ givenBy: string; means: Means; day: string; time: string }>(
    () => ({ givenBy: "", means: "radio", day: wallTime(Date.now(), zone).day, time: "" }),
  );
  const givenAt = wall.time.trim() === "" ? undefined : toInstant(wall, zone);
  const record = async () => {
    if (givenAt === null) return;
    const approval = { version, givenBy, means, givenAt, ...capacity };
    await sendCommand(incident, { type: "RecordApproval", ...where, ...approval }, commandId);
  };
  return (
    <FormDialog
      title={t("approval.record.title")}
      submitLabel={t("approval.record.confirm")}
      onSubmit={record}
      onClose={onClose}
    >
      <p>{t("approval.record.effect", { version })}</p>
      {standing.checks.length > 0 && (
        <div className="signing-checks">
          <CheckRemarks checks={standing.checks} />
        </div>
      )}
      <TextField
        {...bind("givenBy")}
        label={t("approval.record.givenBy")}
        description={capacity.as && t(`roles.${capacity.as}`)}
        isRequired
        autoFocus
      />
      {fields}
      <Select
        {...bind("means")}
        label={t("approval.record.means")}
        options={MEANS.map((value) => ({ value, label: t(`approval.record.${value}`) }))}
      />
      <WhenFields day={bind("day")} time={bind("time")} readable={givenAt !== null} />
    </FormDialog>
  );
}
