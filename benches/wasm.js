// Runs the WebAssembly build of benches/algorithms in Chromium, and prints what it logs.
import { writeFile } from "node:fs/promises";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/chromium.js";
import { serve } from "../scripts/static-server.js";

await writeFile("target/bench/index.html", '<!doctype html><link rel="icon" href="data:,">');
const site = await serve("target/bench");
const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();
page.on("console", (message) => console.log(message.text()));
await page.goto(site.url);
console.log(`\n## WebAssembly in Chromium ${browser.version()}`);
await page.evaluate(
  async ({ script, sections }) => {
    Object.assign(self, { benchArguments: () => sections });
    await (await import(script)).default();
  },
  { script: `${site.url}algorithms.js`, sections: process.argv.slice(2) },
);
await browser.close();
site.close();
