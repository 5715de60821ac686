export const ENCLOSURES = ["withMap", "withShorelineReport", "withWeather", "withTides"] as const;

const TICKS: readonly string[] = ["shared", "briefed", "emergency", "attachment", ...ENCLOSURES];
const LINKS = ["resource", "owner", "channel", "source", "need"];

export const isTick = (column: string) => TICKS.includes(column);

/** Whether the column holds an id, which means nothing to a reader, and which only picking from its source may set. */
export const isLink = (column: string) => LINKS.includes(column);
