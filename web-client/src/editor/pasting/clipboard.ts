/** Rows of cells. */
export type Block = readonly (readonly string[])[];

const QUOTED = /"([^"]*(?:""[^"]*)*)"(?=[\t\r\n]|$)/y;
const BARE = /[^\t\r\n]*/y;
const SEPARATOR = /\t|\r\n?|\n|$/y;

/**
 * Reads what a spreadsheet puts on the clipboard. It is not CSV: Excel quotes only a cell that has a line break or a
 * tab, so the quotes of `"Red" crew` or `6" hose` are text, on which a CSV reader would swallow the cells that follow.
 */
export function readBlock(text: string): Block {
  const rows: string[][] = [];
  let row: string[] = [];
  let at = 0;
  const match = (pattern: RegExp) => {
    pattern.lastIndex = at;
    return pattern.exec(text) ?? [""];
  };
  while (at < text.length || row.length > 0) {
    const [whole, inside = ""] = match(QUOTED);
    const quoted = /[\t\r\n"]/.test(inside);
    const taken = quoted ? whole : match(BARE)[0];
    row.push(quoted ? inside.replaceAll('""', '"') : taken);
    at += taken.length;
    const [separator] = match(SEPARATOR);
    at += separator.length;
    if (separator === "\t") continue;
    rows.push(row);
    row = [];
  }
  return rows;
}

/** Lines from a letter or a web page belong in one cell: spread downward, they would overwrite other rows. */
export function holdsCells(text: string, html: string): boolean {
  return html === "" ? /\t|[\r\n]$/.test(text) : /<t(?:able|r|d)\b|data-sheets-/i.test(html);
}
