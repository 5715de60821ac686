import { useState } from "react";
import { sendCommand } from "../../api/commands";
import type { Channel, ChannelColumn } from "../../api/facts";
import { newId } from "../../api/ids";
import { sendReplacements } from "../../api/replacements";
import { FormDialog } from "../../design/Dialog";
import { Checkbox, FieldRow, TextField } from "../../design/fields";
import { useFields } from "../../design/useFields";
import { t } from "../../i18n";
import { fieldName } from "../../i18n/names";
import { cellsOf, channelName } from "./channels";

interface Props {
  incident: string;
  /** Without one, a channel is added. */
  channel: Channel | undefined;
  onClose: () => void;
}

export function ChannelDialog({ incident, channel, onClose }: Props) {
  const [id] = useState(() => channel?.channel ?? newId());
  const [seen] = useState(() => cellsOf(channel));
  const [typed, bind] = useFields({ ...seen });
  // Whoever retunes a simplex channel must not leave half of it on the old frequency.
  const [simplex, setSimplex] = useState(seen.txFrequency === seen.rxFrequency);
  const cells = simplex ? { ...typed, txFrequency: typed.rxFrequency } : typed;
  const field = (column: ChannelColumn) => ({ ...bind(column), value: cells[column], label: fieldName(column) });
  const save = () =>
    channel
      ? sendReplacements(incident, seen, cells, (column, previous, value) => ({
          type: "ChangeChannel",
          channel: id,
          column,
          previous,
          value,
        }))
      : sendCommand(incident, { type: "AddChannel", channel: id, cells }, id);
  return (
    <FormDialog
      title={channel ? channelName(channel) : t("facts.radio.add")}
      submitLabel={t("common.save")}
      onSubmit={save}
      onClose={onClose}
      wide
    >
      <FieldRow>
        <TextField {...field("name")} isRequired autoFocus />
        <TextField {...field("function")} placeholder={t("facts.radio.functions")} />
        <TextField {...field("zone")} />
        <TextField {...field("channelNumber")} />
      </FieldRow>
      <FieldRow>
        <TextField {...field("rxFrequency")} placeholder="168.0500 N" />
        <TextField {...field("rxTone")} />
        <TextField {...field("txFrequency")} isDisabled={simplex} />
        <TextField {...field("txTone")} />
      </FieldRow>
      <Checkbox checked={simplex} onChange={setSimplex}>
        {t("facts.radio.simplex")}
      </Checkbox>
      <FieldRow>
        <TextField {...field("assignment")} />
        <TextField {...field("mode")} description={t("facts.radio.modes")} />
      </FieldRow>
      <TextField {...field("remarks")} />
    </FormDialog>
  );
}
