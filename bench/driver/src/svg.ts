export const LINE = 24;
export const BLUE = "#3056d3";

/** A picture on white, which reads on a dark page too. */
export function svg(width: number, height: number, parts: string[]): string {
  const size = `width="${width}" height="${height}"`;
  const open = `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13">`;
  return [open, `<rect ${size} fill="white"/>`, ...parts, "</svg>\n"].join("\n");
}
