// A teacher's link, opened on a student's phone.
import { expect, test } from "./fixtures.js";

for (const width of [390, 360]) {
  test.describe(`at ${width} px`, () => {
    test.use({ viewport: { width, height: 844 }, hasTouch: true });

    test("the tabs and the tools are a tap away", async ({ app, page }) => {
      await app.open();
      const tabs = page.getByRole("navigation", { name: "Views" }).getByRole("link");
      await page.locator(".page-header summary").tap();
      await expect(tabs).toHaveCount(9);
      for (const tab of await tabs.all()) await expect(tab).toBeInViewport({ ratio: 0.99 });
      expect((await page.locator(".values").boundingBox()).y).toBeLessThan(844 / 5);
      const tools = ["Share", "Generate"].map((name) => page.getByRole("button", { name }));
      for (const tool of tools) await expect(tool).toBeHidden();
      await app.click("Tools");
      for (const tool of tools) await expect(tool).toBeInViewport();
    });

    test("the example fits with its plot, and a tap explains it", async ({ app, page }) => {
      await app.open();
      await expect(page.locator(".prefix-plot")).toBeInViewport({ ratio: 0.99 });
      await expect(app.sheet).not.toHaveClass(/more-/);
      await page.getByText("What is this?").tap();
      await expect(page.locator(".meanings p")).toHaveCount(6);
      await expect(page.locator(".meanings .popup")).toBeInViewport({ ratio: 1 });
      await app.type("abc".repeat(9));
      await expect(app.sheet).toHaveClass(/more-right/);
      await app.sheet.evaluate((sheet) => (sheet.scrollLeft = 1000));
      await expect(app.sheet).not.toHaveClass(/more-right/);
      await expect(app.sheet).toHaveClass(/more-left/);
    });

    test("an error in a language leaves the signs free", async ({ app, page }) => {
      await app.open("#/language?l=(ab");
      await expect(page.locator(".language-guide")).toBeInViewport({ ratio: 1 });
      await app.type("ab", "language");
      await expect(page.locator(".language-guide")).toHaveCount(0);
      await app.type("(ab", "language");
      await expect(app.id("error")).toBeVisible();
      await app.click("Any letter");
      await expect(app.id("language-input")).toHaveValue("(abΣ");
    });

    test("ten blocks keep to a row, under a slider of some length", async ({ app, page }) => {
      await app.open("#/blocks?u=AB^5ABABAB^7AB^4&step=1");
      const blocks = page.locator(".step-figure .word").first().locator(".block");
      await expect(blocks).toHaveCount(10);
      await expect(blocks.last()).toBeInViewport({ ratio: 0.99 });
      const tops = await blocks.evaluateAll((all) => all.map((block) => block.offsetTop));
      expect(new Set(tops).size).toBe(1);
      expect((await page.getByRole("slider").boundingBox()).width).toBeGreaterThan(width / 2);
    });
  });
}
