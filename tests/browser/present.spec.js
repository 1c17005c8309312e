import { expect, test } from "./fixtures.js";
import { settle } from "./places.js";

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
]) {
  test(`at ${width}×${height}, presenting shows the word, its values and its r-table in large type`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await app.open();
    await page.keyboard.press("p");
    await app.address("#/word?present=1");
    await page.reload();
    for (const part of [app.id("u-input"), app.id("rho"), app.cell("r-table", 15, "C")]) {
      await expect(part).toBeInViewport({ ratio: 1 });
      expect(
        await part.evaluate((element) => parseFloat(getComputedStyle(element).fontSize)),
      ).toBeGreaterThanOrEqual(22);
    }
    await expect(page.getByRole("group", { name: "Examples" })).toBeHidden();
    for (const key of "234567") {
      await page.keyboard.press(key);
      await settle(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        width,
      );
    }
    await app.click("Exit");
    await expect(page).not.toHaveURL(/present/);
  });
}

test("hidden values come out cell by cell, in turn or by a click, and stay hidden for a new word", async ({
  app,
  page,
}) => {
  const shown = page.locator("[role=gridcell]:not(.blank)");
  await app.open("#/word?u=AB&present=1");
  await app.click("Hide values");
  await expect(shown).toHaveCount(0);
  await expect(page.locator(".word-layout")).not.toContainText(/[hρ] = [12]|Hardest/);
  await expect(app.id("h")).toHaveCount(0);
  for (let step = 0; step < 3; step++) await page.keyboard.press("ArrowRight");
  await expect(shown).toHaveText(["0", "1", "0"]);
  await app.address("#/word?u=AB&step=3&present=1&hide=1");
  await app.cell("sum-table", 1, "B").click();
  await expect(shown).toHaveCount(4);
  await page.getByRole("button", { name: "Reveal it all" }).nth(1).click();
  await expect(shown).toHaveCount(13);
  await app.id("step-last").click();
  await app.shows({ h: 2, rho: 1 });
  await expect(app.id("h")).toBeInViewport();
  await app.type("ABBA");
  await expect(shown).toHaveCount(0);
  await page.keyboard.press("Escape");
  await page.keyboard.press("h");
  await app.shows({ h: 3 });
});

test("h can be revealed as soon as its tables are done", async ({ app, page }) => {
  await app.open("#/word?u=AB&hide=1&step=17");
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("button", { name: "Reveal h" })).toBeVisible();
  await expect(app.id("h")).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await app.shows({ h: 2 });
  await expect(page.locator(".vectors [role=gridcell]:not(.blank), [data-testid=rho]")).toHaveCount(
    0,
  );
  await page.keyboard.press("ArrowRight");
  await app.address("#/word?u=AB&step=19&hide=1");
  await app.shows({ h: 2 });
});

test("PageDown reveals a column or a grid at a time, and PageUp takes it back", async ({
  app,
  page,
}) => {
  const shown = page.locator("[role=gridcell]:not(.blank)");
  await app.open("#/word?u=ABBACAB&present=1&hide=1");
  await page.keyboard.press("PageDown");
  await expect(shown).toHaveCount(3);
  await page.getByLabel("PageDown").selectOption("a grid");
  await app.id("u-input").focus();
  for (const [key, count] of [
    ["PageDown", 24],
    ["PageDown", 48],
    ["PageUp", 24],
  ]) {
    await page.keyboard.press(key);
    await expect(shown).toHaveCount(count);
  }
});

test("presented, Blocks keeps ρ on one line and its reason on the screen", async ({
  app,
  page,
}) => {
  for (let step = 0; step <= 6; step++) {
    await app.open(`#/blocks?u=AB^5ABABAB^7AB^4&present=1&step=${step}`);
    await expect(page.locator(".reason")).toBeInViewport({ ratio: 0.99 });
    const [h, rho] = await page
      .locator(".equation")
      .evaluateAll((all) => all.map((one) => one.offsetHeight));
    expect(Math.max(h, rho)).toBeLessThan(80);
  }
});

test("a player that is stepped comes into view, with its stack", async ({ app, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await app.open("#/word?build=vector&step=0&present=1");
  await expect(app.id("step-next")).toBeInViewport();
  await page.evaluate(() => scrollTo(0, 0));
  await page.keyboard.press("PageDown");
  await expect(app.id("stack")).toBeInViewport({ ratio: 0.99 });
  await app.open("#/class?u=ABBA&must=AA&present=1");
  await expect(app.id("must-input")).toBeInViewport();
});

test("values can be hidden in Blocks, Compare and Language", async ({ app, page }) => {
  for (const [view, id] of [
    ["compare", "delta"],
    ["language", "language-h"],
  ]) {
    await app.open(`#/${view}?present=1`);
    await app.click("Hide values");
    await expect(app.id(id)).toHaveCount(0);
    await page.keyboard.press("PageDown");
    await expect(app.id(id)).toBeVisible();
  }
  await app.open("#/blocks?u=AB^5ABABAB^7AB^4&hide=1");
  await expect(app.id("blocks-answer")).toContainText("ρ = ?");
  await expect(page.locator(".chain li")).toHaveCount(1);
  await app.id("step-last").click();
  await expect(app.id("blocks-answer")).toContainText("ρ = 12");
});
