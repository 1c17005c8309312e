// What a link carries, and the work that survives another view, Back and a reload.
import { expect, test } from "./fixtures.js";

const MILLION = "abcab".repeat(200_000);

const paste = (app, text) =>
  app.id("u-input").evaluate((field, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    field.select();
    field.dispatchEvent(
      new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);

/** Opens the address anew, with none of the tab's work. */
async function reopen(app, page, part) {
  await expect(page).toHaveURL(part);
  await app.open(new URL(page.url()).hash);
}

test("a link from Blocks has none of a million letters, which outlive a reload", async ({
  app,
  page,
}) => {
  await app.open();
  await paste(app, MILLION);
  await app.shows({ length: 1_000_000 });
  await page.reload();
  await app.shows({ length: 1_000_000 });
  await app.view("Blocks");
  await app.type("0110100");
  await app.address("#/blocks?u=0110100");
  await page.reload();
  await page.getByRole("button", { name: "Back to abcab" }).click();
  await app.shows({ length: 1_000_000 });
  await expect(app.id("unkept")).toHaveCount(0);
});

test("a text that the browser will not keep is announced, and Back still has it", async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await app.open();
  await paste(app, MILLION);
  await expect(app.id("unkept")).toContainText("a reload loses it");
  await app.type("ab");
  await expect(app.id("unkept")).toHaveCount(0);
  await app.address("#/word?u=ab");
  await page.goBack();
  await app.shows({ length: 1_000_000 });
  await page.reload();
  await expect(app.id("error")).toContainText("u was too long for the browser to keep");
});

test("every view's work survives a reload that comes at once", async ({ app, page }) => {
  await app.open("#/language?l=a*b*&k=5");
  await app.view("List");
  await app.type("ab\nba", "list");
  await app.view("Word");
  await app.id("u-input").pressSequentially("CAB");
  const word = await app.id("u-input").inputValue();
  await page.reload();
  await expect(app.id("u-input")).toHaveValue(word);
  await app.view("List");
  await app.address("#/list?words=ab%0Aba");
  await app.view("Language");
  await app.address("#/language?l=a%2Ab%2A&k=5");
});

test("an edit that is made while a reload is under way outlives it", async ({
  app,
  page,
  site,
}) => {
  await app.open("#/word?u=AB");
  await page.route(site, (route) => setTimeout(() => route.continue(), 1500));
  await page.evaluate(() => {
    const field = document.querySelector("#u-input");
    field.select();
    setTimeout(() => document.execCommand("insertText", false, "ABBA"), 500);
  });
  await page.reload();
  await app.shows({ h: 3 });
  await app.address("#/word?u=ABBA");
});

test("revealed h, a tie and a clicked cell are in the link, and PageUp hides h alone", async ({
  app,
  page,
}) => {
  await app.open("#/word?present=1&hide=1&step=144");
  await app.cell("r-vector", 9).click();
  await app.click("Reveal h");
  await app.click("Next");
  await reopen(app, page, /at=2.*reveal=h/);
  await app.shows({ h: 6 });
  await expect(app.id("tie")).toHaveText("2 of 10");
  await expect(app.cell("r-vector", 9)).not.toBeEmpty();
  await expect(app.cell("r-vector", 8)).toBeEmpty();
  await page.keyboard.press("PageUp");
  await expect(app.id("h")).toHaveCount(0);
  await expect(app.cell("sum-table", 15, "C")).not.toBeEmpty();
});

test("the place in a long word is in the link, and Go there works every time", async ({
  app,
  page,
}) => {
  await app.open("#/word?u=(abc)^300+d^700+(abc)^300");
  const scroll = (left) => app.sheet.evaluate((sheet, left) => sheet.scrollTo(left, 0), left);
  for (const left of [0, 50_000]) {
    await app.click("Go there");
    await expect(app.sheet.locator(".selected").first()).toBeInViewport();
    await scroll(left);
    await expect(app.sheet.locator(".selected")).toHaveCount(0);
  }
  const column = await app.id("r-vector").locator("[data-i]").nth(8).getAttribute("data-i");
  await reopen(app, page, /scroll=[1-9]/);
  await expect(app.cell("r-vector", column)).toBeInViewport();
});

test("Play stops at a new word, and hidden values leave the live region", async ({ app, page }) => {
  await app.open("#/word?hide=1");
  await app.id("step-play").click();
  await app.type("ABBACCBCCABAABB");
  await expect(app.id("step-play")).toHaveAccessibleName("Play");
  await app.open("#/word");
  const region = page.locator(".values").getByTestId("spoken");
  await expect(region).toHaveText("h is 6, rho is 5");
  await page.keyboard.press("h");
  await expect(region).toBeEmpty();
});

test("Back returns a word that was typed before a tie was picked", async ({ app, page }) => {
  await app.open();
  await app.type("ABRACADABRA");
  await app.click("Next");
  await app.type("ABBA");
  await app.address("#/word?u=ABBA");
  await page.goBack();
  await expect(app.id("u-input")).toHaveValue("ABRACADABRA");
});

test("a witness opens whole, and Back returns the search and the word", async ({ app, page }) => {
  await app.open("#/word?u=10+11&split=items");
  await app.view("Longest");
  await page.getByLabel("with an alphabet of size").fill("4");
  await page.locator(".question input").last().fill("10");
  await app.id("longest-start").click();
  await expect(app.id("longest-length")).toBeVisible({ timeout: 80_000 });
  const length = await app.id("longest-length").getAttribute("data-value");
  await page.locator(".found .words button").first().click();
  await app.shows({ length, h: 10 });
  // From here on, only the kept report can give the result.
  await page.addInitScript(() => delete window.Worker);
  await page.goBack();
  await page.reload();
  await app.shows({ "longest-length": length });
  await app.view("Word");
  await app.address("#/word?u=10+11&split=items");
});

test("an expression typed over an automaton is an expression", async ({ app, page }) => {
  await app.open("#/language?automaton=0+1+a%0A1&labels=words");
  await app.id("automaton-input").selectText();
  await page.keyboard.type("(ab)*");
  await app.shows({ "language-h": "inf" });
  await app.address("#/language?l=%28ab%29%2A");
});

test("a picked class is named by its normal form, and lapses with k", async ({ app, page }) => {
  await app.open("#/class?u=ABBABA&k=2");
  await app.id("class-map").getByText("BAB", { exact: true }).click({ force: true });
  await reopen(app, page, /class=BAB$/);
  await app.shows({ "class-map": "BAB" });
  await page.getByRole("spinbutton").fill("3");
  await app.address("#/class?u=ABBABA&k=3");
});

test("answers and their marks outlive a reload and a lesson", async ({ app, page }) => {
  await app.open("#/learn?lesson=exercises");
  const first = app.id("exercise").first();
  await first.getByRole("textbox").fill("AAAAA");
  await first.getByRole("button", { name: "Check" }).click();
  await reopen(app, page, /checked=/);
  const contents = page.getByRole("navigation", { name: "Lessons" });
  await contents.getByRole("link").first().click();
  await app.address("#/learn?lesson=tour");
  await page.reload();
  await contents.getByRole("link", { name: "Exercises" }).click();
  await expect(first.getByRole("textbox")).toHaveValue("AAAAA");
  await expect(first.getByTestId("feedback")).toContainText("Not so");
});

test("in an article, a figure's player leaves the other figures alone", async ({ app, page }) => {
  await app.open("#/learn?lesson=table&step=9");
  await page.getByRole("button", { name: "Build it step by step" }).first().click();
  await expect(page.locator(".player")).toHaveCount(1);
  await expect(app.cell("sum-table", 3, "A").first()).not.toBeEmpty();
});
