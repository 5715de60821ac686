import type { RosterEntry } from "../../api/roster";
import { fold } from "../../i18n/fold";

/** Finds the entries that hold every word typed, whatever its case and accents. An exact request number comes first. */
export function searchIn(entries: RosterEntry[]): (typed: string) => RosterEntry[] {
  const indexed = entries.map((entry) => {
    const { requestNumber, identifier, leader, contact, notes, type, agency, homeUnit } = entry;
    return {
      entry,
      number: fold(requestNumber),
      text: fold([requestNumber, identifier, leader, contact, notes, type, agency, homeUnit].join("\n")),
    };
  });
  return (typed) => {
    const words = fold(typed).match(/\S+/g);
    if (!words) return entries;
    return indexed
      .filter(({ text }) => words.every((word) => text.includes(word)))
      .sort((a, b) => Number(words.includes(b.number)) - Number(words.includes(a.number)))
      .map(({ entry }) => entry);
  };
}
