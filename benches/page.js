// Measures the release site in Chromium: what a user waits for, painting included.
// Usage: node benches/page.js [FOLDER OF ANOTHER BUILD TO COMPARE WITH]

import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/chromium.js";
import { serve } from "../scripts/static-server.js";
import { coldLoad, keyboard, paste, replayInstead } from "./actions.js";

const PRESSES = 24;
const WARM_UP_PRESSES = 6;
const ROUNDS = 5;
const BARE = '<textarea id="u-input" wrap="off" spellcheck="false" cols="90"></textarea>';

const folders = [process.env.DIST ?? "dist", ...process.argv.slice(2, 3)];
const sites = await Promise.all(folders.map((folder) => serve(folder, { compress: true })));
const browser = await chromium.launch(launchOptions);

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @param {string[]} cells */
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/**
 * @param {string} label
 * @param {number[]} figures one for each site
 */
function result(label, figures) {
  const ratio = figures.slice(1).map((other) => (figures[0] / other).toFixed(2));
  row(label, ...figures.map((figure) => figure.toFixed(1)), ...ratio);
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
 * A lesson whose middle is in a slide's text.
 * @param {number} count of its slides
 */
function lessonOf(count) {
  const text = "We write $u \\sim_k v$ if two words have the **same subwords**. Here $h = {{h}}$.";
  /** @param {number} at */
  const slide = (at) =>
    `## Slide ${at}\n@set u = ${randomWord(6 + (at % 4), 2)}\n${text}\n\n@show r-table\n\n`;
  const slides = Array.from({ length: count }, (_, at) => slide(at)).join("");
  const middle = slides.indexOf(" two words", slides.length >> 1);
  return `# Long\n${slides}`.padEnd(2 * (middle + "# Long\n".length), "\n");
}

/**
 * A fresh tab: on a site's word view, or with a bare text area.
 * @param {string} [url]
 * @param {string} [link] the view, if it is another
 */
async function openTab(url, link = "") {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await (url ? page.goto(url + link) : page.setContent(BARE));
  await page
    .locator(url ? "[data-value]" : "textarea")
    .first()
    .waitFor();
  return page;
}

/**
 * The median time of a key in each tab. The tabs take each key in turn, so that a change in the machine's speed
 * meets them all.
 * @param {import("@playwright/test").Page[]} pages
 * @param {string} word
 * @param {string} letters those that are typed
 * @param {{first?: string, replayed?: import("@playwright/test").Page}} [options] the first tab's text, if it is not
 *   the word, and a tab that only replays the changes of the first letter
 */
async function timeKeys(pages, word, letters, { first = word, replayed } = {}) {
  const presses = await Promise.all(pages.map((page, at) => keyboard(page, at ? word : first)));
  if (replayed) await replayInstead(replayed, letters[0]);
  const times = pages.map(() => /** @type {number[]} */ ([]));
  for (let turn = 0; turn < WARM_UP_PRESSES + PRESSES; turn++) {
    const key = turn % 2 ? "Backspace" : letters[(turn >> 1) % letters.length];
    for (const [index, press] of presses.entries()) times[index].push(await press(key));
  }
  await Promise.all(pages.map((page) => page.close()));
  return times.map((all) => median(all.slice(WARM_UP_PRESSES)));
}

/**
 * @param {number} length
 * @param {number} size
 */
async function compareKeys(length, size) {
  const pages = await Promise.all(
    [undefined, sites[0].url, ...sites.map(({ url }) => url)].map((url) => openTab(url)),
  );
  const [bare, floor, ...figures] = await timeKeys(pages, randomWord(length, size), "a", {
    replayed: pages[1],
  });
  const word = `${length.toLocaleString("en")} letters on ${size}`;
  result(
    `a key in ${word} (ms; its changes replayed take ${floor.toFixed(1)}, a bare text area ${bare.toFixed(1)})`,
    figures,
  );
}

/**
 * Keys in another view, on each site in turn.
 * @param {string} link
 * @param {string} word
 */
async function compareView(link, word) {
  const pages = await Promise.all(sites.map(({ url }) => openTab(url, link)));
  result(`a key at ${link} (ms)`, await timeKeys(pages, word, "ab"));
}

/** Keys in the editor of this build, in turns with keys in the word view of the last site, which may have no editor. */
async function compareEditor() {
  const pages = [await openTab(sites[0].url, "#/learn?edit=1"), await openTab(sites.at(-1)?.url)];
  const figures = await timeKeys(pages, randomWord(20, 4), "ab", { first: lessonOf(50) });
  result(
    "a key in a lesson of 50 slides, against the word view (ms)",
    figures.slice(0, sites.length),
  );
}

/**
 * Prints a row for each label: its median over some rounds, on each site in turn.
 * @param {string[]} labels
 * @param {(url: string) => Promise<number[]>} measure
 */
async function compare(labels, measure) {
  const results = sites.map(() => /** @type {number[][]} */ ([]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, { url }] of sites.entries()) results[index].push(await measure(url));
  }
  labels.forEach((label, part) =>
    result(
      label,
      results.map((runs) => median(runs.map((run) => run[part]))),
    ),
  );
}

console.log(`\n## The page in Chromium ${browser.version()}\n`);
const columns = ["Measure", "This build", ...(sites.length > 1 ? ["The other", "Ratio"] : [])];
row(...columns);
row(...columns.map(() => "---"));
for (const link of ["#/word", "#/language"])
  await compare([`a cold load of ${link} (ms)`, "its download (KB)"], (url) =>
    coldLoad(browser, url + link),
  );
await compareKeys(20, 4);
await compareKeys(30, 26);
await compareKeys(10_000, 4);
await compareView("#/blocks?u=ab", randomWord(20, 2));
await compareView("#/compare?v=abbabaab", randomWord(8, 2));
await compareView("#/class?k=2", randomWord(8, 2));
await compareView("#/class?k=3", randomWord(8, 2));
await compareView("#/class?k=4", randomWord(20, 4));
await compareView("#/language", randomWord(6, 2));
await compareEditor();
for (const millions of [1, 10]) {
  const word = randomWord(millions * 1e6, 26);
  await compare(
    [`${millions} million letters pasted (ms)`, "its longest task (ms)"],
    async (url) => {
      const page = await openTab(url);
      return paste(browser, page, word).finally(() => page.close());
    },
  );
}

await browser.close();
sites.forEach((site) => site.close());
