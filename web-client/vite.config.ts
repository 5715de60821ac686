import react from "@vitejs/plugin-react";
import { readdirSync } from "node:fs";
import type { Plugin } from "vite";
import { defineConfig } from "vitest/config";
import { chunkGroups } from "./scripts/chunks.ts";
import { coreFont } from "./scripts/font.ts";
import { packedScripts } from "./scripts/packing.ts";
import { serviceWorkers } from "./scripts/workers.ts";

const server = process.env.MUSTER_URL ?? "http://127.0.0.1:8204";

/** React Aria brings its strings in over thirty languages. This leaves out those that have no folder in src/i18n. */
function onlyOurLanguages(): Plugin {
  const ours = readdirSync(new URL("src/i18n", import.meta.url)).map((name) => name.split("-")[0]);
  const strings = /node_modules\/react-(?:aria|stately).*\/intl\/(?:.*\/)?([a-z]{2})-[A-Z]{2}\.mjs$/;
  return {
    name: "only-our-languages",
    load: {
      filter: { id: strings },
      handler: (id) => (ours.includes(strings.exec(id)?.[1]) ? null : "export default undefined;"),
    },
  };
}

/** The field page shares the catalogue, but pays only for the areas that it speaks from. */
function onlyTheFieldsWords(): Plugin {
  const spoken = ["approval", "attachment", "common", "editor", "facts", "field", "receipts", "refusals", "roles"];
  const area = /src\/i18n\/[\w-]+\/(\w+)\.json$/;
  return {
    name: "only-the-fields-words",
    applyToEnvironment: ({ name }) => name === "field",
    load: { filter: { id: area }, handler: (id) => (spoken.includes(area.exec(id)?.[1] ?? "") ? null : "{}") },
  };
}

export default defineConfig({
  plugins: [react(), onlyOurLanguages(), onlyTheFieldsWords(), coreFont(), serviceWorkers(), packedScripts()],
  build: {
    outDir: "target/classes/static",
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 600,
  },
  // The field page is built apart. A chunk that it shared with the editor would bring the editor's code along.
  builder: {},
  environments: {
    client: {
      build: {
        rolldownOptions: {
          // CodeMirror's commands import a parser's base, which goes unused but does not say that it may be left out.
          treeshake: { moduleSideEffects: [{ test: /node_modules\/@lezer\//, sideEffects: false }] },
          output: { codeSplitting: { groups: chunkGroups() } },
        },
      },
    },
    field: { consumer: "client", build: { emptyOutDir: false, rolldownOptions: { input: "field.html" } } },
  },
  server: {
    proxy: { "/api": { target: server, ws: true, changeOrigin: true, headers: { origin: server } } },
  },
  test: { include: ["src/**/*.test.{ts,tsx}"], setupFiles: ["src/i18n/testSetup.ts"] },
});
