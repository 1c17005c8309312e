// What a newcomer meets: the tour, each view's question, and a phone's first screen.
import { expect, test } from "./fixtures.js";
import { settle } from "./places.js";

test("the tour opens on a puzzle, reaches h and ρ, and ends on the marked cell in Word", async ({
  app,
  page,
}) => {
  await app.open("#/word?u=CAB");
  await page.getByRole("link", { name: "New to this?" }).click();
  await page.getByLabel("Your guess").fill("AAB");
  await expect(page.locator("textarea, .class-nest")).toHaveCount(0);
  await page.keyboard.press("Enter");
  await expect(app.id("feedback")).toContainText("✓");
  await expect(app.id("class-nest")).toContainText("ρ = 2");
  await expect(app.id("lesson-error")).toHaveCount(0);
  await app.click("Open this in the Word view");
  await expect(app.id("sum-table").locator(".selected")).toHaveText("2");
  await app.open("#/word");
  await app.view("Learn");
  await app.address("#/learn?lesson=tour");
  await app.open("#/learn");
  await expect(page.locator(".lesson > h2")).toHaveText("Subwords");
});

test("the digits follow the tabs, and a sign in a question leads to its definition", async ({
  app,
  page,
}) => {
  await app.open("#/word");
  const tabs = page.getByRole("navigation", { name: "Views" }).getByRole("link");
  for (let index = 8; index >= 0; index--) {
    await page.keyboard.press(`${index + 1}`);
    await expect(tabs.nth(index)).toHaveAttribute("aria-current", "page");
  }
  await app.view("Language");
  await page.locator(".view-question .math", { hasText: "↑" }).click();
  await expect(page.getByRole("dialog")).toContainText("All words that have w as a subword");
});

test("the chosen measure's grids come first, and an example is not offered back", async ({
  app,
  page,
}) => {
  await app.open("#/word?u=CAACBABA");
  const first = page.getByRole("rowgroup").first();
  await expect(first).toHaveAttribute("data-testid", "r-table");
  await page.getByText("Minimality index").first().click();
  await expect(first).toHaveAttribute("data-testid", "vectors");
  await app.view("Blocks");
  await expect(page.locator(".chain")).toContainText("then A and B swap");
  await expect(page.getByRole("button", { name: /^Back to/ })).toHaveCount(0);
});

test("the slider for k keeps its range while it is moved", async ({ app, page }) => {
  await app.open("#/compare?u=AB&v=BA&k=20");
  const slider = page.getByRole("slider");
  for (let press = 0; press < 3; press++) await slider.press("ArrowLeft");
  await expect(slider).toHaveValue("17");
  await expect(slider).toHaveAttribute("max", "20");
});

test("a number field reads 1e5, and says what is wrong with -5 and 2.5", async ({ app, page }) => {
  await app.open("#/word?u=(ab)^100000");
  const field = page.getByLabel("Go to position");
  for (const wrong of ["-5", "2.5"]) {
    await field.fill(wrong);
    await field.press("Enter");
    await expect(app.id("error")).toContainText("whole number");
  }
  await field.fill("1e5");
  await field.press("Enter");
  await expect(app.cell("r-table", 100000, "a")).toBeVisible();
  await expect(app.id("error")).toHaveCount(0);
  await app.open("#/longest");
  await page.getByLabel("alphabet of size").fill("-1");
  await expect(app.id("error")).toContainText("whole number");
});

test("a long word stays inside its rings", async ({ app, page }) => {
  await app.open(`#/class?u=${"ABBBABAABA".repeat(4)}`);
  await settle(page);
  const [ring, ...texts] = await app
    .id("class-nest")
    .locator("rect:first-of-type:not(.target), text")
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().right));
  expect(Math.max(...texts)).toBeLessThan(ring);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("the header is one line with both names, and lessons have titles", async ({ app, page }) => {
    for (const link of ["#/compare?present=1", "#/learn"]) {
      await app.open(link);
      expect((await page.locator(".page-header").boundingBox()).height).toBeLessThan(48);
    }
    await expect(page.locator(".page-header")).toHaveText(/^PiecewiseLearn/);
    await page.locator(".course summary").tap();
    await page.getByRole("link", { name: "7. Binary blocks" }).tap();
    await app.view("Word");
    await app.address("#/word");
  });

  test("a maximum out of sight has Go there, also among hidden values", async ({ app, page }) => {
    const button = page.getByRole("button", { name: "Go there" });
    for (const link of [
      "u=abcdefghijklmnopzzz",
      `u=abcdefghijzzz&hide=1&step=${3 * 14 * 11}&reveal=h`,
    ]) {
      await page.setViewportSize({ width: 360, height: 640 });
      await app.open(`#/word?${link}`);
      if (link.includes("hide")) await app.sheet.evaluate((sheet) => sheet.scrollTo(0, 0));
      await button.tap();
      await expect(page.locator(".grid .selected").first()).toBeAttached();
      await expect(button).toBeHidden();
    }
  });

  test("on its side, a step is on the screen", async ({ app, page }) => {
    await page.setViewportSize({ width: 844, height: 390 });
    await app.open("#/blocks?u=AB^5ABABAB^7AB^4");
    await expect(app.id("blocks")).toBeInViewport();
    await app.open("#/word");
    await page.getByRole("button", { name: "Build it step by step" }).first().tap();
    await expect(app.id("step-next")).toBeInViewport();
  });
});
