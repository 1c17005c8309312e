// Measures the release site in Chromium: what a user waits for, painting included.
// Usage: node benches/page.js [FOLDER OF ANOTHER BUILD TO COMPARE WITH]

import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/chromium.js";
import { serve } from "../scripts/static-server.js";

/** @typedef {import("@playwright/test").Page} Page */

const PRESSES = 20;
/** Longer than the address waits after a key, so that its update is counted too. */
const PAUSE = 380;
const ROUNDS = 3;

const folders = [process.env.DIST ?? "dist", ...process.argv.slice(2, 3)];
const sites = await Promise.all(folders.map((folder) => serve(folder, { compress: true })));
const browser = await chromium.launch(launchOptions);

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @param {(string | number)[]} cells */
function row(...cells) {
  const shown = cells.map((cell) => (typeof cell === "number" ? cell.toFixed(1) : cell));
  console.log(`| ${shown.join(" | ")} |`);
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

/**
 * Runs `work` in a fresh tab: on a site's word view, or with a bare text area.
 * @template T
 * @param {string | undefined} url
 * @param {(page: Page) => Promise<T>} work
 */
async function inTab(url, work) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  if (url) {
    await page.goto(url);
    await page.getByTestId("h").waitFor();
  } else {
    await page.setContent(
      '<textarea id="u-input" wrap="off" spellcheck="false" cols="90"></textarea>',
    );
  }
  const result = await work(page);
  await page.close();
  return result;
}

/**
 * A first visit on a slow link: the time until h is painted, and the kilobytes that crossed.
 * @param {string} url
 */
async function coldLoad(url) {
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
  await page.goto(url, { waitUntil: "commit" });
  const ms = await page.evaluate(async () => {
    const isShown = () => document.querySelector("[data-testid=h][data-value]");
    // Looking in every frame would keep the browser drawing while it loads.
    await new Promise((resolve) => {
      const look = () => isShown() && resolve(null);
      new MutationObserver(look).observe(document, { subtree: true, childList: true });
      look();
    });
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now();
  });
  await page.waitForLoadState("networkidle");
  await page.close();
  return [ms, bytes / 1000];
}

/**
 * Presses real keys in the middle of a word, and gives the median of all the main thread's work
 * from one press to the next.
 * @param {Page} page
 * @param {string} word
 */
async function keyPress(page, word) {
  const field = page.locator("#u-input");
  await field.fill(word);
  await field.evaluate(
    (/** @type {HTMLTextAreaElement} */ area, middle) => area.setSelectionRange(middle, middle),
    word.length >> 1,
  );
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const busy = async () => {
    const { metrics } = await session.send("Performance.getMetrics");
    return 1000 * (metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN);
  };
  const times = [];
  for (let press = -6; press < PRESSES; press++) {
    const before = await busy();
    await page.keyboard.press(press % 2 ? "Backspace" : "abcd"[(press >> 1) & 3]);
    await page.waitForTimeout(PAUSE);
    if (press >= 0) times.push((await busy()) - before);
  }
  return [median(times)];
}

/**
 * Pastes a word, and gives the time until its values, its grids and its witness are painted, and the
 * longest task on the way.
 * @param {string} word
 */
async function paste(word) {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", word);
  const field = /** @type {HTMLTextAreaElement} */ (document.getElementById("u-input"));
  field.select();
  // Let the page settle after the harness's own work of bringing the word in.
  await new Promise((resolve) => setTimeout(resolve, 1500));
  const start = performance.now();
  let [last, longest] = [start, 0];
  /** @param {() => unknown} isDone */
  const until = async (isDone) => {
    do {
      await new Promise((resolve) => setTimeout(resolve));
      longest = Math.max(longest, performance.now() - last);
      last = performance.now();
    } while (!isDone());
  };
  field.dispatchEvent(
    new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
  );
  await until(() => document.querySelector(`[data-testid=length][data-value="${word.length}"]`));
  const isFresh = (/** @type {string} */ id) =>
    document.querySelector(`[data-testid=${id}]`)?.closest(".stale") === null;
  await until(() => isFresh("r-table") && isFresh("tie"));
  await new Promise(requestAnimationFrame);
  await until(() => true);
  return [last - start, longest];
}

/**
 * Prints a row for each label: its median over some rounds, on each site in turn.
 * @param {string[]} labels
 * @param {number} rounds
 * @param {(url: string) => Promise<number[]>} measure
 */
async function compare(labels, rounds, measure) {
  const results = sites.map(() => /** @type {number[][]} */ ([]));
  for (let round = 0; round < rounds; round++) {
    for (const [index, { url }] of sites.entries()) results[index].push(await measure(url));
  }
  labels.forEach((label, part) => {
    const [own, other] = results.map((runs) => median(runs.map((run) => run[part])));
    row(label, own, ...(sites.length > 1 ? [other, (own / other).toFixed(2)] : []));
  });
}

console.log(`\n## The page in Chromium ${browser.version()}\n`);
const columns = ["Measure", "This build", ...(sites.length > 1 ? ["The other", "Ratio"] : [])];
row(...columns);
row(...columns.map(() => "---"));
for (const [length, size] of [
  [20, 4],
  [30, 26],
  [10_000, 4],
]) {
  const press = (/** @type {Page} */ page) => keyPress(page, randomWord(length, size));
  const [floor] = await inTab(undefined, press);
  const label = `a key in ${length.toLocaleString("en")} letters on ${size} (ms; a bare text area takes ${floor.toFixed(1)})`;
  await compare([label], 1, (url) => inTab(url, press));
}
for (const millions of [1, 10]) {
  const word = randomWord(millions * 1e6, 26);
  const labels = [`${millions} million letters pasted (ms)`, "its longest task (ms)"];
  await compare(labels, ROUNDS, (url) => inTab(url, (page) => page.evaluate(paste, word)));
}
await compare(["a cold load (ms)", "its download (KB)"], ROUNDS, coldLoad);
await browser.close();
sites.forEach((site) => site.close());
