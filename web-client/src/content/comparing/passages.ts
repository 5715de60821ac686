import type { Words } from "./differences";

/** A space, or a short word with its spaces: two rewritten sentences have these in common by chance. */
const CHANCE_MATCH = /^\s*\p{L}{0,3}\s*$/u;

/** Joins changes that only a chance match parts, so that a rewritten passage reads as the old one and then the new. */
export function passages(words: Words): Words {
  const joined: Words[number][] = [];
  let removed = "";
  let added = "";
  const close = () => {
    if (removed !== "") joined.push({ kind: "removed", text: removed });
    if (added !== "") joined.push({ kind: "added", text: added });
    removed = added = "";
  };
  words.forEach((word, index) => {
    const betweenChanges = index > 0 && index < words.length - 1;
    if (word.kind === "same" && !(betweenChanges && CHANCE_MATCH.test(word.text))) {
      close();
      joined.push(word);
      return;
    }
    if (word.kind !== "added") removed += word.text;
    if (word.kind !== "removed") added += word.text;
  });
  close();
  return joined;
}
