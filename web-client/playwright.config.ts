import { defineConfig } from "@playwright/test";
import { launchOptions } from "./e2e/stage/browser";

export default defineConfig({
  testDir: "e2e",
  testMatch: process.env.MUSTER_BENCH ? "*.bench.ts" : "*.spec.ts",
  workers: process.env.MUSTER_BENCH ? 1 : 2,
  forbidOnly: true,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: {
    launchOptions: launchOptions(),
    viewport: { width: 1366, height: 768 },
    actionTimeout: 15_000,
    locale: "en-US",
    // Far from every incident in the tests, so that a time shown in the browser's zone is caught.
    timezoneId: "Asia/Kathmandu",
    screenshot: "only-on-failure",
  },
});
