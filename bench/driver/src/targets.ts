// Draws the table of targets in docs/speed.md, so that the figures stand in one place.
import { readFileSync, writeFileSync } from "node:fs";
import { BLUE, LINE, svg } from "./svg.js";

interface Figure {
  label: string;
  measured: string;
  target: string;
}

const docs = new URL("../../../docs/", import.meta.url);
const LEFT = 470;
/** How long a bar is when its figure just meets its target. */
const ALLOWED = 220;
const RED = "#c2410c";

function figuresIn(page: string): Figure[] {
  const rows = /\| Figure \| Measured \| Target \|.*\n.*\n((?:\|.*\n)+)/.exec(page)?.[1];
  if (rows === undefined) throw new Error("docs/speed.md has no table of targets");
  return rows
    .trim()
    .split("\n")
    .map((row) => {
      const [, label = "", measured = "", target = ""] = row.split("|").map((cell) => plain(cell.trim()));
      return { label, measured, target };
    });
}

function plain(markdown: string): string {
  return markdown.replace(/\[(.*?)]\(.*?\)/g, "$1").replace(/[*`]/g, "");
}

function numberIn(text: string): number {
  const digits = /\d[\d,.]*/.exec(text)?.[0];
  if (digits === undefined) throw new Error(`There is no figure in "${text}"`);
  return Number(digits.replaceAll(",", ""));
}

/** A rate is turned over into a time, so that a shorter bar is always the better. */
function shareOfAllowance({ measured, target }: Figure): number {
  const share = numberIn(measured) / numberIn(target);
  return target.startsWith("At least") ? 1 / share : share;
}

function draw(figures: Figure[]): string {
  const bottom = (figures.length + 1) * LINE + 8;
  const bars = figures.flatMap((figure, index) => {
    const share = shareOfAllowance(figure);
    const y = (index + 2) * LINE;
    return [
      `<text x="12" y="${y}">${figure.label}</text>`,
      `<text x="${LEFT - 8}" y="${y}" text-anchor="end">${figure.measured}</text>`,
      `<rect x="${LEFT}" y="${y - 13}" width="${Math.round(share * ALLOWED)}" height="16" fill="${share > 1 ? RED : BLUE}"/>`,
    ];
  });
  const line = LEFT + ALLOWED;
  const width = LEFT + Math.round(ALLOWED * Math.max(1.1, ...figures.map(shareOfAllowance))) + 20;
  return svg(width, bottom + 8, [
    `<text x="12" y="${LINE - 4}" font-weight="bold">Each figure as a share of what its target allows</text>`,
    ...bars,
    `<text x="${line}" y="${LINE - 4}" text-anchor="middle">Target</text>`,
    `<path d="M${line} ${LINE}V${bottom}" stroke="black"/>`,
  ]);
}

writeFileSync(new URL("images/targets.svg", docs), draw(figuresIn(readFileSync(new URL("speed.md", docs), "utf8"))));
