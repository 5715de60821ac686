const TOGETHER = /\b(?:Z\d+ )?CH \d+|\b[RT]X \d/g;
const NO_BREAK_SPACE = "\u00a0";

/** Keeps "Z1 CH 3" and "RX 170.9750" from parting at the end of a narrow line. */
export function unbroken(text: string): string {
  return text.replace(TOGETHER, (words) => words.replaceAll(" ", NO_BREAK_SPACE));
}
