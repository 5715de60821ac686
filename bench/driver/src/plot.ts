export interface Panel {
  title: string;
  /** Each bar's length is the median of its rounds, which are marked on it. */
  bars: { label: string; rounds: number[] }[];
}

const LEFT = 210;
const LENGTH = 420;
const LINE = 24;

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN;
}

export function rounded(value: number): string {
  return value.toLocaleString("en-US", { maximumFractionDigits: value < 100 ? 1 : 0 });
}

/** Bar charts, one above the other, as SVG. */
export function plot(panels: Panel[]): string {
  const parts: string[] = [];
  let y = 0;
  for (const { title, bars } of panels) {
    const longest = Math.max(...bars.flatMap(({ rounds }) => rounds));
    const x = (value: number) => Math.round((value / longest) * LENGTH);
    parts.push(`<text x="12" y="${(y += LINE + 8)}" font-weight="bold">${title}</text>`);
    for (const { label, rounds } of bars) {
      const median = quantile(rounds, 0.5);
      const colour = label.startsWith("Muster") ? "#3056d3" : "#9aa3b2";
      y += LINE;
      parts.push(
        `<text x="12" y="${y}">${label}</text>`,
        `<rect x="${LEFT}" y="${y - 13}" width="${x(median)}" height="16" fill="${colour}"/>`,
        ...rounds.map((value) => `<circle cx="${LEFT + x(value)}" cy="${y - 5}" r="2.5" stroke="white"/>`),
        `<text x="${LEFT - 8}" y="${y}" text-anchor="end">${rounded(median)}</text>`,
      );
    }
  }
  const size = `width="${LEFT + LENGTH + 20}" height="${y + 16}"`;
  const open = `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13">`;
  return [open, `<rect ${size} fill="white"/>`, ...parts, "</svg>\n"].join("\n");
}
