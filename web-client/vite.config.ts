import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

const server = process.env.MUSTER_URL ?? "http://127.0.0.1:8204";

export default defineConfig({
  plugins: [react()],
  build: {
    outDir: "target/classes/static",
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 600,
  },
  server: {
    proxy: { "/api": { target: server, ws: true, changeOrigin: true, headers: { origin: server } } },
  },
  test: { include: ["src/**/*.test.{ts,tsx}"], setupFiles: ["src/i18n/testSetup.ts"] },
});
