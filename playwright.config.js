import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/chromium.js";

export default defineConfig({
  testDir: "tests/browser",
  outputDir: "target/browser-tests",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: Number(process.env.PATIENCE ?? 20_000) },
  reporter: "list",
  // ./run leaves out the project of a browser that is not installed.
  projects: [
    { name: "chromium", testIgnore: /(firefox|webkit)\.spec/ },
    { name: "firefox", testMatch: /firefox\.spec/ },
    { name: "webkit", testMatch: /webkit\.spec/ },
  ],
  use: { launchOptions, viewport: { width: 1366, height: 768 } },
});
