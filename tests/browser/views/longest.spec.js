import { expect, test } from "../fixtures.js";

test("a finished search gives the exact maximum and its words, and fills the table", async ({
  app,
  page,
}) => {
  await app.open("#/longest?letters=3&h=4");
  await app.shows({ "longest-length": 11 });
  await app.id("longest-start").click();
  await app.shows({ "longest-length": 11 });
  await expect(page.locator("main")).toContainText("Reached by 19 words");
  await expect(page.locator(".bounds td:nth-child(3)")).toHaveText(["0", "3", "6", "11"]);
  await app.click("More");
  await expect(page.locator(".words button")).toHaveCount(7);
  await page.locator(".words button").first().click();
  await app.shows({ h: 4, length: 11 });
});

test("a hopeless search is announced, and a stopped one says at least", async ({ app, page }) => {
  await app.open("#/longest?letters=8&h=20");
  await expect(page.getByText("This search is hopeless")).toBeVisible();
  await app.id("longest-start").click();
  await expect(page.getByText(/^At least [\d,]+ letters/)).toBeVisible();
  await app.click("Stop");
  await expect(page.getByText("Stopped before the end")).toBeVisible();
  await expect(page.locator("main")).not.toContainText("Exactly");
  await page.getByLabel("h ≤").fill("3");
  await app.address("#/longest?letters=8&h=3");
  await expect(page.getByText(/^At least/)).toHaveCount(0);
});

test("the theorem's word and the family open in their views", async ({ app, page }) => {
  await app.open("#/longest?letters=2&h=7");
  await app.click("Reduce its blocks");
  await app.shows({ blocks: "4 5 5 4" });
  await page.goBack();
  await app.click("Open U(2, 3)");
  await app.shows({ h: 7, length: 15 });
});

test("leaving the search ends its workers", async ({ app, page }) => {
  await app.open("#/longest?letters=3&h=24");
  await app.id("longest-start").click();
  await expect(app.id("longest-length")).toHaveAttribute("data-value", /./, { timeout: 60_000 });
  await expect.poll(() => page.workers().length).toBeGreaterThan(1);
  await app.view("Word");
  await expect.poll(() => page.workers().length).toBe(1);
});

test("the three-letter family is there at once, for any bound", async ({ app, page }) => {
  await app.open("#/longest?letters=3&h=6");
  await app.shows({ "longest-family": "AAABBBBAACCCCAAAACCBBBBCCC" });
  await page.getByLabel("h ≤").fill("900");
  await expect(page.getByText("27,271,198 letters, and h = 900 as computed")).toBeVisible();
  await page.getByLabel("h ≤").fill("1000000000");
  await expect(page.getByText("rests on the proof alone")).toBeVisible();
});
