// Measures the release site in Chromium: its download, its keystrokes and its longest task.

import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/chromium.js";
import { serve } from "../scripts/static-server.js";

const site = await serve(process.env.DIST ?? "dist", { compress: true });
const browser = await chromium.launch(launchOptions);

/** A fresh tab on the word view. */
async function open() {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(site.url);
  await page.getByTestId("h").waitFor();
  return page;
}

/**
 * @param {number} length
 * @param {number} size
 */
function randomWord(length, size) {
  let seed = 1;
  const next = () => 97 + Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * size);
  return Buffer.from(Uint8Array.from({ length }, next)).toString();
}

/** A first visit on a slow link: the time until h is painted, and the bytes that crossed. */
async function coldLoad() {
  const page = await browser.newPage();
  const network = await page.context().newCDPSession(page);
  await network.send("Network.enable");
  const speed = 9e6 / 8;
  await network.send("Network.emulateNetworkConditions", {
    offline: false,
    latency: 60,
    downloadThroughput: speed,
    uploadThroughput: speed,
  });
  let bytes = 0;
  network.on("Network.loadingFinished", (event) => (bytes += event.encodedDataLength));
  await page.goto(site.url, { waitUntil: "commit" });
  const ms = await page.evaluate(async () => {
    const frame = () => new Promise(requestAnimationFrame);
    while (!document.querySelector("[data-testid=h][data-value]")) await frame();
    await frame();
    return performance.now();
  });
  await page.waitForLoadState("networkidle");
  await page.close();
  return { ms, bytes };
}

/**
 * Types and deletes a letter in the middle of a word, and times each keystroke until the layout
 * that shows its result is done.
 * @param {string} word
 * @returns {Promise<number[]>} milliseconds, sorted
 */
async function keystrokes(word) {
  const page = await open();
  await page.getByTestId("u-input").fill(word);
  const times = await page.evaluate(async (length) => {
    const field = /** @type {HTMLTextAreaElement} */ (document.getElementById("u-input"));
    field.setSelectionRange(length >> 1, length >> 1);
    const times = [];
    for (let stroke = 0; stroke < 120; stroke++) {
      await new Promise((resolve) => setTimeout(resolve, 80));
      const start = performance.now();
      const inserts = stroke % 2 === 0;
      document.execCommand(inserts ? "insertText" : "delete", false, "abcd"[(stroke >> 1) % 4]);
      // The page renders in microtasks, and goes on in a later task only after 16 ms.
      const expected = `[data-testid=length][data-value="${length + Number(inserts)}"]`;
      for (let turn = 0; turn < 50; turn++) await null;
      while (!document.querySelector(expected)) await new Promise((resolve) => setTimeout(resolve));
      document.body.getBoundingClientRect();
      times.push(performance.now() - start);
    }
    return times.slice(20);
  }, word.length);
  await page.close();
  return times.sort((a, b) => a - b);
}

/**
 * Pastes a word, and waits for its values and then for its grids.
 * @param {string} word
 */
async function paste(word) {
  const page = await open();
  const result = await page.evaluate(async (word) => {
    const pause = () => new Promise((resolve) => setTimeout(resolve));
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", word);
    const field = /** @type {HTMLTextAreaElement} */ (document.getElementById("u-input"));
    field.select();
    // Let the page settle after the harness's own work of bringing the word in.
    await new Promise((resolve) => setTimeout(resolve, 1000));
    const start = performance.now();
    let [last, longest] = [start, 0];
    /** @param {() => unknown} isDone */
    const until = async (isDone) => {
      do {
        await pause();
        longest = Math.max(longest, performance.now() - last);
        last = performance.now();
      } while (!isDone());
      return last - start;
    };
    field.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
    const values = await until(() =>
      document.querySelector(`[data-testid=length][data-value="${word.length}"]`),
    );
    const grids = await until(() => !document.querySelector(".activity"));
    await until(() => !document.querySelector(".stale"));
    return { values, grids, longest };
  }, word);
  await page.close();
  return result;
}

/** @param {(string | number)[]} cells */
const row = (...cells) =>
  console.log(
    `| ${cells.map((cell) => (typeof cell === "number" ? cell.toFixed(1) : cell)).join(" | ")} |`,
  );

console.log(`\n## The page in Chromium ${browser.version()}\n`);
const loads = [];
for (let visit = 0; visit < 7; visit++) loads.push(await coldLoad());
const { ms, bytes } = loads.sort((a, b) => a.ms - b.ms)[3];
console.log(
  `A cold load fetches ${Math.round(bytes / 1000)} KB, and takes ${Math.round(ms)} ms.\n`,
);
row(
  "Distinct letters",
  "30 letters (ms)",
  "90th percentile",
  "10,000 letters (ms)",
  "90th percentile",
  "Ratio of medians",
);
row(...Array(6).fill("---"));
for (const size of [4, 26]) {
  const [short, long] = [
    await keystrokes(randomWord(30, size)),
    await keystrokes(randomWord(10_000, size)),
  ];
  row(`${size}`, short[50], short[90], long[50], long[90], long[50] / short[50]);
}
console.log();
row("Letters pasted", "Until the values (ms)", "Until the grids (ms)", "Longest task (ms)");
row(...Array(4).fill("---"));
for (const length of [1_000_000, 10_000_000, 32_000_000]) {
  const { values, grids, longest } = await paste(randomWord(length, 26));
  row(length.toLocaleString("en"), values, grids, longest);
}
await browser.close();
site.close();
