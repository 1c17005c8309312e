import { readFileSync } from "node:fs";
import { expect, test } from "./fixtures.js";
import { settle } from "./places.js";

test("the guide's links open on their part, and PageDown leaves other players alone", async ({
  app,
  page,
}) => {
  const links = readFileSync("docs/teaching.md", "utf8").match(/#\/[^`]*show=\w+/g);
  expect(links.length).toBeGreaterThan(2);
  for (const link of links) {
    await app.open(link);
    await expect(page.locator(`[data-part=${link.split("show=")[1]}] h2`)).toBeInViewport();
  }
  await app.open("#/class?u=ABAABBA&k=2");
  await page.getByText("The way to the normal form").click();
  await app.id("u-input").focus();
  await settle(page);
  await page.keyboard.press("PageDown");
  await expect(page.locator("[data-part=normal] .player .count")).toContainText("Step 0");
});

test("Share makes a link that opens on a part", async ({ app, page }) => {
  await app.open("#/compare?u=ABABBA&v=BAABAB");
  await app.click("Share");
  await page.getByLabel("Opens on").selectOption("A common superword");
  await expect(page.getByLabel("Link", { exact: true })).toHaveValue(/show=superword/);
  await app.open("#/compare?u=AB&v=BA&k=1&show=superword");
  await app.shows({ superword: "BAB" });
  await expect(app.id("superword")).toBeInViewport();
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

test("the three-letter family is there at once, for any bound", async ({ app, page }) => {
  await app.open("#/longest?letters=3&h=6");
  await app.shows({ "longest-family": "AAABBBBAACCCCAAAACCBBBBCCC" });
  await page.getByLabel("h ≤").fill("900");
  await expect(page.getByText("27,271,198 letters, and h = 900 as computed")).toBeVisible();
  await page.getByLabel("h ≤").fill("1000000000");
  await expect(page.getByText("rests on the proof alone")).toBeVisible();
});
