import { expect, test } from "../fixtures.js";

const numbers = async (cells) => (await cells.allTextContents()).join(" ");
const places = (cells) =>
  cells.evaluateAll((all) =>
    all.map(({ dataset }) => (dataset.letter ?? "") + dataset.i).join(" "),
  );

test("opens on the paper's example, with the r-table on the first screen", async ({ app }) => {
  await app.open();
  await app.shows({ h: 6, rho: 5, length: 15 });
  expect(await numbers(app.id("r-table").locator('[data-letter="C"]'))).toBe(
    "0 0 0 0 0 1 2 2 3 4 2 2 2 2 2 3",
  );
  expect(await numbers(app.id("r-vector").locator("[data-i]"))).toBe(
    "0 0 1 1 0 1 1 2 3 1 2 2 3 3 2",
  );
  expect(await numbers(app.id("l-vector").locator("[data-i]"))).toBe(
    "3 4 3 2 4 3 2 2 1 2 1 1 0 0 0",
  );
  expect(await places(app.id("sum-table").locator("[data-max]"))).toBe(
    "B1 B2 B3 B4 C4 C5 C6 C7 C8 C9",
  );
  expect(await places(app.id("sum-vector").locator("[data-max]"))).toBe("2 3 5 6 8 9");
  await expect(app.id("r-table")).toBeInViewport({ ratio: 1 });
});

test("every keystroke updates the values, and nothing moves", async ({ app, page }) => {
  await app.open("#/word?u=");
  await app.shows({ h: 1, rho: 0, length: 0 });
  await app.id("u-input").focus();
  const top = (await app.id("r-table").boundingBox()).y;
  for (const [key, h] of [
    ["a", 2],
    ["b", 2],
    ["b", 3],
    ["^", null],
    ["9", 11],
  ]) {
    await page.keyboard.type(key);
    if (h) await app.shows({ h });
    expect((await app.id("r-table").boundingBox()).y).toBe(top);
  }
});

test("every example opens without an error", async ({ app, page }) => {
  await app.open();
  const views = await page
    .getByRole("navigation", { name: "Views" })
    .getByRole("link")
    .allTextContents();
  for (const view of views) {
    await app.view(view);
    const seen = new Set();
    for (const example of await page.locator(".examples button").all()) {
      await page.locator("summary").first().click();
      await example.click();
      await expect(page.locator(".stale")).toHaveCount(0);
      await expect(app.id("error")).toHaveCount(0);
      expect(seen.has(page.url())).toBe(false);
      seen.add(page.url());
    }
  }
});

test("an unfinished text keeps the last result dimmed, and offers a way out", async ({ app }) => {
  await app.open("#/word?u=abba");
  await app.type("f(x");
  await expect(app.id("error")).toContainText(
    "At character 2: This parenthesis or brace is never closed",
  );
  await expect(app.id("h")).toHaveText("3");
  await expect(app.id("h")).not.toHaveAttribute("data-value");
  await app.click("Read every character as a letter");
  await app.shows({ h: 2, length: 3 });
  await expect(app.id("error")).toHaveCount(0);
  await expect(app.id("u-input")).toHaveValue("f(x");
});

test("says how a text was read, and offers to ignore case", async ({ app, page }) => {
  await app.open("#/word?u=(Ab)%5E2+B+a");
  await expect(page.locator(".reading")).toContainText("Read as AbAbBa: 6 letters, 4 distinct:");
  await app.click("Ignore case");
  await expect(page.locator(".reading")).toContainText("Read as ababba: 6 letters, 2 distinct:");
});

test("markup in a word stays text", async ({ app, page }) => {
  await app.open("#/word?notation=off");
  await app.type("<b>$*x*${}`");
  await app.shows({ length: 11 });
  await expect(page.locator(".strip > :not(ins)")).toHaveText([..."<b>$*x*${}`"]);
});

test("walks the ties of both measures, with their witnesses", async ({ app, page }) => {
  await app.open();
  await expect(app.id("tie")).toHaveText("1 of 10");
  await expect(page.locator(".strip ins, .head ins")).toHaveText(["B", "B"]);
  await expect(page.locator(".strip")).toHaveText("ABBBACCBCCABAABC");

  await expect(page.locator(".distinguisher")).toHaveText("BBBACA");
  await app.click("Previous");
  await expect(page.locator(".maximum")).toContainText("C slipped in at cut 9");
  await expect(app.cell("sum-table", 9, "C")).toHaveClass(/selected/);
  await page.getByRole("radio", { name: /Minimality/ }).check();
  await app.click("Next");
  await expect(page.locator(".maximum")).toContainText("B struck out at position 3");
  await expect(page.locator(".strip del")).toHaveText("B");
  await app.cell("sum-table", 5, "C").click();
  await expect(app.id("tie")).toHaveText("6 of 10");
});

test("hover and keyboard explain a cell and light its sources", async ({ app, page }) => {
  await app.open();
  await app.cell("r-table", 7, "A").hover();
  await expect(app.id("r-table-rule")).toContainText(
    "r(7, A) = min(r(6, A), r(6, B) + 1) = min(1, 1 + 1) = 1",
  );
  expect(await places(page.locator(".source"))).toBe("A6 B6");
  await expect(page.locator(".head .read")).toHaveText("B");
  await page.mouse.move(0, 0);
  await app.cell("r-vector", 1).click();
  for (let i = 0; i < 3; i++) await page.keyboard.press("ArrowRight");
  await expect(app.id("vectors-rule")).toContainText("r4 = 1 + min(r1, …, r3) = 1 + 0 = 1");
  expect(await places(page.locator(".source"))).toBe("1 2 3");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("a tap explains a cell, and the strip scrolls with the grids", async ({ app, page }) => {
    await app.open();
    await app.cell("sum-table", 2, "A").tap();
    await expect(app.id("sum-table-rule")).toContainText("= 1 + 3 = 4");
    await expect(app.id("sum-table-rule")).toBeInViewport({ ratio: 1 });
    await app.type("abc".repeat(9));
    await app.sheet.evaluate((sheet) => (sheet.scrollLeft = 1000));
    await expect(page.locator(".head .letter").last()).toBeInViewport();
    await expect(app.cell("r-table", 27, "c")).toBeInViewport();
  });
});

test("the player builds the table, and the vector with its stack", async ({ app, page }) => {
  await app.open("#/word?u=ABBA");
  await page.getByRole("button", { name: "Build it step by step" }).first().click();
  await app.id("step-next").click();
  await expect(app.id("r-table").locator('[data-letter="A"]')).toHaveText(["0", "1", "", "", ""]);
  await page.getByRole("button", { name: "Build it step by step" }).last().click();
  await app.id("step-last").click();
  await expect(app.id("stack")).toContainText(
    "The A before this one is at 1. The lowest entry from there on is r2: drop 1 value",
  );
  await expect(app.id("stack").locator("del")).toHaveText("r3 = 1");
});

test("the field leaves the caret, composition and spelling alone", async ({ app, page }) => {
  await app.open("#/word?u=abba");
  const field = app.id("u-input");
  await field.evaluate((area) => (area.focus(), area.setSelectionRange(1, 1)));
  await page.keyboard.type("xy");
  const keyboard = await page.context().newCDPSession(page);
  await keyboard.send("Input.imeSetComposition", { text: "^", selectionStart: 1, selectionEnd: 1 });
  await expect(app.id("error")).toBeVisible();
  await keyboard.send("Input.insertText", { text: "ê" });
  await expect(field).toHaveValue("axyêbba");
  await app.shows({ length: 7 });
  for (const name of ["autocapitalize", "autocorrect"])
    await expect(field).toHaveAttribute(name, "off");
});

test("accents, flags and small lists are answered without a worker", async ({ app, page }) => {
  await page.addInitScript(() => delete self.Worker);
  await app.open();
  await app.type("e\u0301🇫🇷🇫🇷é");
  await app.shows({ h: 3, length: 4 });
  await app.open("#/list?words=abba%0Aab");
  await expect(app.id("list-table")).toContainText("abba");
});

test("a key press keeps the cells that were there", async ({ app, page }) => {
  await app.open("#/word?u=abcabc");
  const cell = await app.cell("r-table", 2, "a").elementHandle();
  await app.id("u-input").press("End");
  await page.keyboard.press("b");
  await app.shows({ length: 7 });
  expect(await cell.evaluate((cell) => cell.isConnected)).toBe(true);
});

test("typing asks the host for nothing", async ({ app, page }) => {
  await app.open();
  await page.waitForLoadState("networkidle");
  await page.evaluate(() => performance.clearResourceTimings());
  for (const word of ["AB", "ABB", "ABBA"]) {
    await app.type(word);
    await app.address(`#/word?u=${word}`);
  }
  const names = () => performance.getEntriesByType("resource").map(({ name }) => name);
  expect((await page.evaluate(names)).filter((name) => !name.endsWith(".woff2"))).toEqual([]);
});

test("a letter that joins the alphabet leaves the other rows alone", async ({
  app,
  page,
  browser,
}) => {
  await app.open("#/word?u=acdefghijklmnopqrstuvwxyz");
  const cell = await app.cell("r-table", 3, "d").elementHandle();
  await app.id("u-input").press("End");
  await browser.startTracing(page, { categories: ["devtools.timeline"] });
  await page.keyboard.press("b");
  await expect(app.cell("r-table", 3, "b")).toBeVisible();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  expect(await cell.evaluate((node) => node.isConnected && node.dataset.letter)).toBe("d");

  // One careless sibling selector in any style sheet has the browser style every cell again.
  const styled = traceEvents.flatMap(({ name, args }) =>
    name === "UpdateLayoutTree" ? args.elementCount : [],
  );
  const cells = await app.id("r-table").getByRole("gridcell").count();
  expect(Math.max(...styled)).toBeGreaterThan(0);
  expect(Math.max(...styled)).toBeLessThan(cells / 2);
});

test("a rule that is typed is read as one, and in a released link it is offered", async ({
  app,
  page,
}) => {
  await app.open("#/word?u=Fibonacci(10)");
  await app.shows({ h: 3 });
  await app.id("suggestion").click();
  await app.shows({ h: 58, length: 144 });
  await app.type("");
  await page.keyboard.type("(a->ab, b->ac, c->a)^10(a)");
  await app.shows({ h: 86 });
  await app.type("a->ab,b->a");
  await app.shows({ length: 89 });
  await expect(app.id("warning")).toHaveCount(0);
  await page.reload();
  await app.shows({ length: 89 });
});

test("the grids show a window anywhere in a word too long to write out", async ({ app, page }) => {
  await app.open("#/word?u=((ab)^99999999999+c)^5");
  await app.shows({ h: 100000000005 });
  await expect(app.id("sum-table").locator("[data-max]").first()).toHaveAttribute(
    "data-value",
    "100000000004",
  );
  await page.getByLabel("Go to position").fill("10^11");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/from=100000000000$/);
  await page.reload();
  await expect(app.cell("r-table", 10 ** 11, "b")).toHaveAttribute("data-value", "50000000000");
});
