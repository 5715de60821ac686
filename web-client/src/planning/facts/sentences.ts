import type { Cells } from "../../api/commands";
import type { EventData } from "../../api/events";
import { replaced, type Sentences } from "../../audit/history/telling";
import { t } from "../../i18n";
import { fieldName } from "../../i18n/names";

const nameIn = ({ name = "", title = "" }: Cells) => name || title;

/** How the history tells of the radio plan and the shared facts. */
export const FACT_SENTENCES: Sentences<Extract<keyof EventData, `Channel${string}` | `SharedFact${string}`>> = {
  ChannelAdded: ["facts", ({ channel }) => ({ deed: t("facts.history.ChannelAdded"), after: nameIn(channel.cells) })],
  ChannelChanged: [
    "facts",
    (data) =>
      replaced(
        t("facts.history.ofChannel", { column: fieldName(data.column), name: data.name || t("facts.aChannel") }),
        data.column,
        data,
      ),
  ],
  ChannelRemoved: [
    "facts",
    ({ channel }) => ({ deed: t("facts.history.ChannelRemoved"), before: nameIn(channel.cells) }),
  ],
  ChannelsImported: [
    "facts",
    ({ file, channels }) => ({ deed: t("facts.history.ChannelsImported", { count: channels.length }), quote: file }),
  ],
  SharedFactAdded: [
    "facts",
    ({ fact }, { row }) => ({
      deed: t("facts.history.SharedFactAdded", { table: fact.table }),
      after: nameIn(fact.row.cells) || row,
    }),
  ],
  SharedFactChanged: [
    "facts",
    (data) =>
      replaced(
        t("facts.history.ofFact", { column: fieldName(data.column), name: data.label || t("facts.aRow") }),
        data.column,
        data,
      ),
  ],
  SharedFactRemoved: [
    "facts",
    ({ fact }, { row }) => ({
      deed: t("facts.history.SharedFactRemoved", { table: fact.table }),
      before: nameIn(fact.row.cells) || row,
    }),
  ],
};
