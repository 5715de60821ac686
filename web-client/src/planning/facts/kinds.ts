import type { Cells } from "../../api/commands";
import type { Channel, FactTable, SharedFacts } from "../../api/facts";
import { t } from "../../i18n";
import { fieldName } from "../../i18n/names";

/** A shared fact as commands give it: every cell is text. */
export interface Fact {
  readonly id: string;
  readonly cells: Cells;
}

/** What a new fact of each kind starts with. */
export const BLANK = {
  personnel: { post: "chief", branch: "", name: "", contact: "" },
  paragraphs: { branch: "", title: "", text: "" },
  communications: { branch: "", channel: "", name: "", function: "", primary: "", secondary: "", emergency: "" },
} satisfies Record<FactTable, Cells>;

export function factsIn(facts: SharedFacts, table: FactTable): Fact[] {
  return facts[table].map(({ fact, ...cells }) => ({
    id: fact,
    cells: Object.fromEntries(
      Object.entries(cells).map(([column, value]) => [column, value === false ? "" : String(value)]),
    ),
  }));
}

/** What the fact is called, and what else it says. A channel reads as the radio plan now has it. */
export function describe(table: FactTable, { cells }: Fact, channels: readonly Channel[]) {
  const { name = "", post = "", contact = "", title = "", text = "", primary = "", secondary = "" } = cells;
  if (table === "paragraphs") return { name: title || t("facts.untitled"), details: [text] };
  if (table === "personnel") return { name: name || fieldName(post), details: [fieldName(post), contact] };
  if (!cells.channel) return { name: name || primary, details: [cells.function ?? "", primary, secondary] };
  const channel = channels.find((each) => each.channel === cells.channel);
  return channel
    ? { name: channel.name || channel.contact, details: [channel.function, channel.contact, secondary] }
    : { name: t("facts.channelGone"), details: ["", "", secondary] };
}

export const DETAILS = {
  personnel: ["post", "contact"],
  paragraphs: ["text"],
  communications: ["function", "primary", "secondary"],
} satisfies Record<FactTable, string[]>;
