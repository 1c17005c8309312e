import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./fixtures.js";
import { PLACES, settle, visit } from "./places.js";

const violations = async (page) => {
  const { violations } = await new AxeBuilder({ page })
    .options({ preload: false, rules: { "target-size": { enabled: true } } })
    .analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map((node) => `${id}: ${node.target} ${node.failureSummary}`),
  );
};

// Anything that is wider than the page or scrolls sideways, other than a grid, a table or a field.
const sideways = (page) =>
  page.evaluate(() =>
    [
      document.documentElement,
      ...document.querySelectorAll("dialog, body :not(.sheet, .scroller, textarea, input)"),
    ]
      .filter(
        (element) =>
          element === document.documentElement ||
          /auto|scroll/.test(getComputedStyle(element).overflowX),
      )
      .filter((element) => element.scrollWidth > element.clientWidth)
      .map((element) => `${element.localName}.${element.className}`),
  );

for (const [name, place] of Object.entries(PLACES)) {
  test(`${name}: axe finds nothing in light or dark, and it fits 360 px and 200% zoom`, async ({
    app,
    page,
  }) => {
    await visit(app, page, place);
    expect(await violations(page)).toEqual([]);
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await violations(page)).toEqual([]);
    // Zooming a laptop's screen to 200% halves its size in CSS pixels.
    for (const size of [
      { width: 683, height: 384 },
      { width: 360, height: 740 },
    ]) {
      await page.setViewportSize(size);
      await settle(page);
      expect(await sideways(page)).toEqual([]);
    }
    expect(await violations(page)).toEqual([]);
  });
}

test("the sheet is one tab stop, with headers, and arrow keys that cross its grids", async ({
  app,
  page,
}) => {
  await app.open("#/word?u=ABBA");
  await page.getByRole("button", { name: "Build it step by step" }).last().focus();
  for (const key of ["Tab", "ArrowRight", "ArrowRight", "ArrowDown"])
    await page.keyboard.press(key);
  const grid = page.getByRole("grid");
  await expect(grid).toBeFocused();
  await expect(app.cell("r-table", 2, "B")).toHaveId(
    await grid.getAttribute("aria-activedescendant"),
  );
  await expect(app.id("r-table").getByRole("rowheader")).toHaveText(["r(i, A)", "r(i, B)"]);
  await expect(grid.getByRole("columnheader")).toHaveCount(6);
  await page.keyboard.press("Tab");
  await expect(page.getByRole("group", { name: "Explanations" })).toBeFocused();
});

test("on a slow machine, quick keys and clicks are not lost", async ({ app, page }) => {
  // Yew then breaks off every update, and its timer resumes it only after the next events.
  await page.addInitScript(() => {
    const [now, wait] = [Date.now, setTimeout];
    let lag = 0;
    Date.now = () => now() + (lag += 20);
    self.setTimeout = (call, ms) => wait(call, ms || 300);
  });
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open("#/word?u=ABBA");
  await app.cell("r-table", 2, "B").waitFor();
  await page.getByRole("grid").focus();
  for (const key of ["ArrowRight", "ArrowRight", "ArrowDown"]) await page.keyboard.press(key);
  await expect(app.cell("r-table", 2, "B")).toHaveId("pointed-cell");

  const tools = page.getByRole("button", { name: "Tools" });
  await tools.focus();
  for (const isOpen of ["true", "false", "true"]) {
    await page.keyboard.press("Enter");
    expect(await tools.getAttribute("aria-expanded")).toBe(isOpen);
  }
});

test("the keyboard keeps its place when a button that it pressed goes away", async ({
  app,
  page,
}) => {
  const place = () =>
    page.evaluate(() =>
      document.activeElement.closest(".part, .step-panel")?.textContent.slice(0, 7),
    );
  await app.open("#/class?u=AAAB&k=1&from=0");
  await page.getByRole("button", { name: "Remove A at position 3" }).press("Enter");
  await expect(app.id("u-input")).toHaveValue("AAB");
  await page.keyboard.press("Tab");
  expect(await place()).toBe("Click a");
  await app.open("#/blocks?u=AAB");
  await app.id("step-last").press("Enter");
  await page.keyboard.press("Tab");
  expect(await place()).toBe("Step 2 ");
});

test("a result is announced once, after the typing", async ({ app, page }) => {
  await page.clock.install();
  await app.open("#/word?u=");
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.evaluate(() => {
    self.heard = [];
    const regions = () =>
      [...document.querySelectorAll("[role=status], [role=alert]")]
        .map((region) => region.textContent)
        .join("");
    let last = regions();
    new MutationObserver(() => last !== regions() && self.heard.push((last = regions()))).observe(
      document.body,
      { subtree: true, childList: true, characterData: true },
    );
  });
  for (const key of "a^3b^5") {
    await app.id("u-input").pressSequentially(key);
    await page.clock.runFor(300);
  }
  await page.clock.runFor(2000);
  // The old result goes with the first key, and a region that is emptied says nothing.
  expect(await page.evaluate(() => self.heard)).toEqual(["", "h is 6, rho is 5"]);
});

test("right-to-left letters keep the order of columns and exponents", async ({ app, page }) => {
  const lefts = (locator) =>
    locator.evaluateAll((all) => all.map((element) => element.getBoundingClientRect().left));
  const ascending = async (locator, count) => {
    const found = await lefts(locator);
    expect(found).toHaveLength(count);
    expect(found).toEqual(found.toSorted((a, b) => a - b));
  };
  await app.open(`#/word?u=${encodeURIComponent("א^20 ב^30 ג")}`);
  await ascending(page.locator(".reading bdo > *"), 5);
  await app.type("אבג");
  await expect(page.locator(".head .letter")).toHaveText(["א", "ב", "ג"]);
  await ascending(page.locator(".head .letter"), 3);
  await ascending(page.locator(".strip > *"), 4);
  await app.cell("r-table", 1, "ב").hover();
  await ascending(app.id("r-table-rule").locator(".math code"), 3);
  await app.open(`#/blocks?u=${encodeURIComponent("ب^2 ت^3")}`);
  await ascending(app.id("blocks").locator("code, sup"), 4);
});

test("forced colours keep the marks, and reduced motion leaves nothing moving", async ({
  app,
  page,
}) => {
  await page.emulateMedia({ forcedColors: "active", reducedMotion: "reduce" });
  await app.open("#/word");
  const look = (i, letter) =>
    app
      .cell("r-table", i, letter)
      .evaluate((cell) =>
        ["outlineStyle", "backgroundColor"].map((name) => getComputedStyle(cell)[name]).join(),
      );
  // Plain, a maximum, and the selected maximum.
  expect(new Set([await look(0, "B"), await look(2, "B"), await look(1, "B")]).size).toBe(3);
  await app.type("a^");
  const durations = await page.evaluate(() =>
    document.getAnimations().map((animation) => animation.effect.getTiming().duration),
  );
  expect(new Set(durations)).toEqual(new Set([0]));
});
