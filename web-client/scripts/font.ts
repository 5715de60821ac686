import { mkdir, readFile, writeFile } from "node:fs/promises";
import subsetFont from "subset-font";
import type { Plugin } from "vite";

const file = (path: string) => new URL(`../${path}`, import.meta.url);

/** The weights and features that the style sheets use. `cv05` and `cv08` tell l from I, and Fontsource's files lack them. */
const CUT = {
  targetFormat: "woff2",
  variationAxes: { opsz: 14, wght: { min: 400, max: 700 } },
  keepFeatures: ["kern", "tnum", "cv05", "cv08"],
  // The licence and its address.
  preserveNameIds: [13, 14],
} satisfies Parameters<typeof subsetFont>[2] & { keepFeatures: string[] };

/** Cuts Inter down to the characters that src/design/font.css names. */
export function coreFont(): Plugin {
  return {
    name: "core-font",
    apply: (_config, { mode }) => mode !== "test",
    applyToEnvironment: ({ name }) => name === "client",
    async buildStart() {
      const whole = await readFile(file("node_modules/inter-ui/variable/InterVariable.woff2"));
      const characters = charactersIn(await readFile(file("src/design/font.css"), "utf8"));
      await mkdir(file("target"), { recursive: true });
      await writeFile(file("target/inter-latin-core.woff2"), await subsetFont(whole, characters, CUT));
    },
  };
}

function charactersIn(css: string): string {
  const points = [...css.matchAll(/U\+(\w+)(?:-(\w+))?/g)].flatMap(([, first = "", last = first]) => {
    const [from, to] = [parseInt(first, 16), parseInt(last, 16)];
    return Array.from({ length: to - from + 1 }, (_, index) => from + index);
  });
  return String.fromCodePoint(...points);
}
