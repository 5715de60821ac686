import { splitsPair, type Splice } from "./change";

/** Word pastes a soft line break as a vertical tab, and a page break as a form feed. */
const LINE_ENDS = /\r\n?|[\v\f\u0085]/g;
/** And its round and square bullets as private characters of Symbol and Wingdings, which no other font has. */
const WORD_BULLETS = /[\uF0B7\uF0A7]/g;
const CONTROLS = /(?![\t\n])\p{Cc}/gu;
const LONE_SURROGATES = /\p{Cs}/gu;

/** Text as the server takes it: LF line ends, no other control character but tab, no half of a surrogate pair. */
export function clean(text: string): string {
  return text
    .replace(LINE_ENDS, "\n")
    .replace(WORD_BULLETS, "•")
    .replace(LONE_SURROGATES, "\uFFFD")
    .replace(CONTROLS, "");
}

/** The splice widened to whole characters of `text`, with what it inserts cleaned. */
export function cleanSplice(text: string, { from, to, insert }: Splice): Splice {
  const start = splitsPair(text, from) ? from - 1 : from;
  const end = splitsPair(text, to) ? to + 1 : to;
  return { from: start, to: end, insert: clean(text.slice(start, from) + insert + text.slice(to, end)) };
}
