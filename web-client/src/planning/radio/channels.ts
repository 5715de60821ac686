import { channelColumns, type Channel, type ChannelColumn } from "../../api/facts";
import { recordOf } from "../../content/content";
import { t } from "../../i18n";

export const cellsOf = (channel?: Channel): Record<ChannelColumn, string> =>
  recordOf(channelColumns, (column) => channel?.[column] ?? "");

export const channelName = ({ name, contact }: Channel) => name || contact || t("facts.aChannel");

const natural = new Intl.Collator("en", { numeric: true });
const blankLast = (one: string, other: string) =>
  Number(one === "") - Number(other === "") || natural.compare(one, other);

/** As a radio's knob turns: by zone, then by number. Those with neither keep the order in which they came. */
export function inRadioOrder(channels: readonly Channel[]): Channel[] {
  return channels.toSorted(
    (one, other) => blankLast(one.zone, other.zone) || blankLast(one.channelNumber, other.channelNumber),
  );
}
