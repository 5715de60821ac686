/** A stretch of text, with the number to dial if it is one. */
export interface Stretch {
  text: string;
  dial?: string;
}

/** Too short to be told from a count or a channel anywhere but on an emergency line. */
const EMERGENCY = ["911", "112", "190", "192", "193", "199"];

/** Cuts a text at the phone numbers that the server found on its sheet. */
export function stretches(text: string, numbers: readonly string[], emergency = false): Stretch[] {
  const known = [...numbers, ...(emergency ? EMERGENCY : [])].sort((one, other) => other.length - one.length);
  if (known.length === 0) return [{ text }];
  const any = known.map((number) => number.replace(/[.*+?^${}()|[\]\\]/g, "\\$&")).join("|");
  // Not within a longer run of digits, nor within a frequency such as 112.500.
  return text
    .split(new RegExp(`(?<!\\d[.,]?)(${any})(?![.,]?\\d)`))
    .map((part, index) => (index % 2 === 0 ? { text: part } : { text: part, dial: part.replace(/[^\d+]/g, "") }))
    .filter((stretch) => stretch.text !== "");
}
