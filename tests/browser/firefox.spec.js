// The main paths in the machine's own Firefox. Playwright needs a patched build of it, so these
// drive it with Puppeteer.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { test as base, expect } from "./fixtures.js";

const test = base.extend({
  firefox: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const browser = await puppeteer.launch({
        browser: "firefox",
        executablePath: process.env.FIREFOX,
      });
      await use(browser);
      await browser.close();
    },
    { scope: "worker" },
  ],

  tab: async ({ firefox, site }, use) => {
    const page = await firefox.newPage();
    await page.setViewport({ width: 1366, height: 768 });
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    const id = (name) => `[data-testid="${name}"]`;
    await use({
      page,
      open: async (fragment, address = site) => {
        await page.goto("about:blank");
        await page.goto(address + fragment);
        await page.waitForSelector("main");
      },
      type: async (text, field = "u") => {
        await (
          await page.waitForSelector(id(`${field}-input`))
        ).evaluate((input) => (input.focus(), input.select()));
        await page.keyboard.type(text);
      },
      click: async (name) =>
        (
          await page.waitForSelector(`::-p-xpath((//button | //a)[normalize-space() = "${name}"])`)
        ).click(),
      shows: async (values) => {
        const read = (name) =>
          page.evaluate((selector) => document.querySelector(selector)?.dataset.value, id(name));
        for (const [name, value] of Object.entries(values))
          await expect.poll(() => read(name)).toBe(`${value}`);
      },
      text: (selector) =>
        expect.poll(() =>
          page.evaluate(
            (selector) => document.querySelector(selector)?.textContent ?? "",
            selector,
          ),
        ),
    });
    await page.close();
    expect(faults).toEqual([]);
  },
});

test.describe.configure({ mode: "default" });

test("Firefox: typing, errors, the grids' keys, the address and Back", async ({ tab }) => {
  await tab.open("");
  await tab.shows({ h: 6, rho: 5 });
  await tab.type("CAACBABA^");
  await tab.text("[data-testid=error]").toContain("exponent");
  await tab.page.keyboard.press("Backspace");
  await tab.shows({ h: 5, rho: 3 });
  await tab.page.focus("[role=grid]");
  await tab.page.keyboard.press("ArrowRight");
  await tab.text("[data-testid=r-table-rule]").toContain("r(1, A)");
  await tab.click("Class");
  await tab.shows({ "normal-form": "ACCBAB" });
  await tab.page.evaluate(() => history.back());
  await tab.shows({ h: 5 });
  expect(await tab.page.evaluate(() => location.hash)).toBe("#/word?u=CAACBABA");
});

test("Firefox: the block player, and comparing", async ({ tab }) => {
  await tab.open("#/blocks?u=A+B^5+A+B+A+B+A+B^7+A+B^4");
  for (let step = 0; step < 2; step++) await tab.page.keyboard.press("PageDown");
  await tab.shows({ blocks: "1 5 1 7 1 4" });
  await tab.page.click("[data-testid=step-last]");
  await tab.shows({ "blocks-rho": 12 });
  // The button that has the focus is now disabled, and must not swallow the keys.
  await tab.page.keyboard.press("ArrowLeft");
  await tab.text(".player .count").toBe("Step 5 of 6");
  await tab.open("#/compare?u=ABAB");
  await tab.type("AABB", "v");
  await tab.shows({ delta: 1, distinguisher: "BA" });
});

test("Firefox: the worker, and the last cell of a word of 32 million letters", async ({ tab }) => {
  await tab.open("#/word?u=(ab)^16000000");
  await tab.shows({ h: 16000001 });
  await (
    await tab.page.waitForSelector(".sheet", { timeout: 60_000 })
  ).evaluate((grid) => (grid.scrollLeft = 1e9));
  await tab.text("[data-testid=r-table] [data-i='32000000'][data-letter=b]").toBe("16000000");
});

test("Firefox: a file, the list and the search", async ({ tab }) => {
  await tab.open("#/word");
  await tab.page.$eval("[data-testid=file-input]", (input) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([">one\nACGT\n>two\nGATTACA\n"], "genes.fasta"));
    input.files = transfer.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  });
  await tab.text("[data-testid=list-table]").toContain("GATTACA");
  await tab.click("Longest");
  await tab.page.locator("[data-testid=longest-start]").click();
  await tab.shows({ "longest-length": 26 });
});

test("Firefox: a lesson, an exercise, presenting and sharing", async ({ tab }) => {
  await tab.open("#/learn");
  await tab.click("No");
  await tab.text("[data-testid=feedback]").toContain("Right");
  await tab.click("Exercises");
  await (await tab.page.waitForSelector("[data-testid=exercise] input")).type("cc\n");
  await tab.text("[data-testid=exercise] [data-testid=feedback]").toContain("Right");
  await tab.open("#/word?present=1&hide=1");
  await tab.page.keyboard.press("ArrowRight");
  await tab.text("[role=gridcell].just-written").toBe("0");
  await tab.click("Share");
  expect(await tab.page.waitForSelector("dialog .qr", { visible: true })).toBeTruthy();
});

test("Firefox: the single file, from a disk", async ({ tab }) => {
  await tab.open(
    "#/learn?lesson=complexity",
    pathToFileURL(resolve("package/piecewise.html")).href,
  );
  await tab.click("Show me");
  await tab.shows({ h: 4 });
});
