import { createHash } from "node:crypto";
import type { Plugin, Rollup } from "vite";
import { SHELLS } from "../src/offline/shell.ts";
import { serve, type Shell } from "../src/offline/worker.ts";

/** The browser fetches the font's other alphabets when a text needs them. */
const RARE_FONT = /^(?!.*latin).*\.woff2$/;

/** Writes a service worker for each page that opens offline, with the names of that page's files. */
export function serviceWorkers(): Plugin {
  return {
    name: "service-workers",
    enforce: "post",
    generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
      for (const [name, { screens }] of Object.entries(SHELLS)) {
        const entry = chunks.find((chunk) => chunk.isEntry && chunk.facadeModuleId?.endsWith(`/${name}.html`));
        if (entry === undefined) continue;
        const needed = [...filesOf(entry, bundle), "favicon.svg"].filter((file) => !RARE_FONT.test(file));
        const files = needed.map((file) => `/${file}`).sort();
        const version = createHash("sha256").update(files.join()).digest("hex").slice(0, 12);
        const shell: Shell = { name, version, page: `/${name}.html`, files, screens };
        const source = `(${serve.toString()})(self, ${JSON.stringify(shell)});\n`;
        this.emitFile({ type: "asset", fileName: `${name}-worker.js`, source });
        this.emitFile({ type: "asset", fileName: `${name}-files.json`, source: JSON.stringify(files) });
      }
    },
  };
}

function filesOf(entry: Rollup.OutputChunk, bundle: Rollup.OutputBundle): Set<string> {
  const files = new Set([entry.fileName]);
  for (const file of files) {
    const chunk = bundle[file];
    if (chunk?.type !== "chunk") continue;
    const { importedCss = [], importedAssets = [] } = chunk.viteMetadata ?? {};
    for (const next of [...chunk.imports, ...chunk.dynamicImports, ...importedCss, ...importedAssets]) {
      if (next in bundle) files.add(next);
    }
  }
  return files;
}
