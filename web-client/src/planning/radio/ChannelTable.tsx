import { channelColumns, type Channel, type ChannelColumn } from "../../api/facts";
import { Table } from "../../design/Table";
import { t } from "../../i18n";
import { fieldName } from "../../i18n/names";
import { SourceRow } from "../facts/SourceRow";
import { channelName, inRadioOrder } from "./channels";
import "./radio.css";

const ON_A_PHONE: readonly ChannelColumn[] = ["channelNumber", "name", "rxFrequency", "txFrequency"];
const NAME = channelColumns.indexOf("name");

const classOf = (column: ChannelColumn) => (ON_A_PHONE.includes(column) ? column : `${column} optional`);

interface Props {
  channels: readonly Channel[];
  actions: Record<"open" | "remove", (channel: Channel) => void> | undefined;
}

export function ChannelTable({ channels, actions }: Props) {
  const columns = [
    ...channelColumns.map((column) => ({ label: fieldName(column), className: classOf(column) })),
    { label: t("common.actions"), className: "actions" },
  ];
  return (
    <Table label={t("incidents.tab.channels")} columns={columns} className="channels">
      {inRadioOrder(channels).map((channel) => {
        const cells = channelColumns.map((column) => (
          <td key={column} className={classOf(column)}>
            {channel[column]}
          </td>
        ));
        return (
          <SourceRow
            key={channel.channel}
            name={channelName(channel)}
            before={cells.slice(0, NAME)}
            actions={actions && { open: () => actions.open(channel), remove: () => actions.remove(channel) }}
          >
            {cells.slice(NAME + 1)}
          </SourceRow>
        );
      })}
    </Table>
  );
}
