import type { Words } from "./differences";
import { passages } from "./passages";
import "./comparing.css";

/** A text with its removed and added words. Unless it is wanted `whole`, only the words around them are kept. */
export function WordDiff({ words, whole }: { words: Words; whole?: boolean }) {
  return (
    <span className="word-diff">
      {passages(words).map(({ kind, text }, index, all) => {
        if (kind === "added") return <ins key={index}>{text}</ins>;
        if (kind === "removed") return <del key={index}>{text}</del>;
        return whole ? text : abridge(text, index > 0, index < all.length - 1);
      })}
    </span>
  );
}

const CONTEXT_WORDS = 5;

function abridge(text: string, keepStart: boolean, keepEnd: boolean): string {
  const words = text.split(/(?<=\s)(?=\S)/);
  if (words.length <= 3 * CONTEXT_WORDS) return text;
  const start = keepStart ? words.slice(0, CONTEXT_WORDS) : [];
  const end = keepEnd ? words.slice(-CONTEXT_WORDS) : [];
  return [...start, "… ", ...end].join("");
}
