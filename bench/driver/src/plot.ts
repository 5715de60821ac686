import { BLUE, LINE, svg } from "./svg.js";

export interface Panel {
  title: string;
  /** Each bar's length is the median of its rounds, which are marked on it. */
  bars: { label: string; rounds: number[] }[];
}

const LEFT = 210;
const LENGTH = 420;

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
      const colour = label.startsWith("Muster") ? BLUE : "#9aa3b2";
      y += LINE;
      parts.push(
        `<text x="12" y="${y}">${label}</text>`,
        `<rect x="${LEFT}" y="${y - 13}" width="${x(median)}" height="16" fill="${colour}"/>`,
        ...rounds.map((value) => `<circle cx="${LEFT + x(value)}" cy="${y - 5}" r="2.5" stroke="white"/>`),
        `<text x="${LEFT - 8}" y="${y}" text-anchor="end">${rounded(median)}</text>`,
      );
    }
  }
  return svg(LEFT + LENGTH + 20, y + 16, parts);
}
