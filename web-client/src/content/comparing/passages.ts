import type { Words } from "./differences";

/** A space, or a short word with its spaces: two rewritten sentences have these in common by chance. */
const CHANCE_MATCH = /^\s*\p{L}{0,3}\s*$/u;

/** A name or two. What is longer was kept on purpose. */
const LONGEST_ISLAND = 20;

/** Joins changes that only a chance match parts, so that a rewritten passage reads as the old one and then the new. */
export function passages(words: Words): Words {
  return joinedOver(joinedOver(words, isChanceMatch), isIsland);
}

const isChanceMatch = (text: string) => CHANCE_MATCH.test(text);

/** A few kept words between two replacements, each of which is longer than they are. */
function isIsland(text: string, index: number, words: Words): boolean {
  const outweighs = (start: number) => {
    const [removed, added] = [words[start], words[start + 1]];
    return (
      removed?.kind === "removed" &&
      added?.kind === "added" &&
      removed.text.length + added.text.length > 2 * text.length
    );
  };
  return text.length <= LONGEST_ISLAND && outweighs(index - 2) && outweighs(index + 1);
}

function joinedOver(words: Words, isGap: (text: string, index: number, words: Words) => boolean): Words {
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
    if (word.kind === "same" && !(betweenChanges && isGap(word.text, index, words))) {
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
