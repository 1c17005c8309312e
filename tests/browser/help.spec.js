import { expect, test } from "./fixtures.js";
import { PLACES, visit } from "./places.js";

test("? lists the shortcuts, which can be switched off, and none fires while one is typing", async ({
  app,
  page,
}) => {
  await app.open("#/word?u=");
  await page.keyboard.press("/");
  await page.keyboard.type("ph?2/");
  await expect(app.id("u-input")).toHaveValue("ph?2/");
  await app.address("#/word?u=ph%3F2%2F");
  await page.keyboard.press("Escape");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Start or stop presenting");
  await page.getByLabel("Use the shortcuts").uncheck();
  await page.keyboard.press("Escape");
  await page.keyboard.press("2");
  await app.click("Help");
  await expect(app.id("h")).toHaveCount(1);
});

test("a symbol opens its definition, which leads to its lesson", async ({ app, page }) => {
  await app.open("#/compare");
  await page.locator(".equation var", { hasText: "δ" }).click();
  await expect(page.getByRole("dialog").locator("dd")).toHaveText([/^The subword distance/]);
  await page.getByRole("link", { name: "Lesson" }).click();
  await expect(page.getByRole("heading", { name: "Telling words apart" })).toBeVisible();
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("every symbol on the page has a definition", async ({ app, page, site }) => {
  test.slow();
  const lines = (await (await fetch(`${site}symbols.txt`)).text())
    .split("\n")
    .filter((line) => !line.startsWith("%"));
  const known = new Set(
    lines.map((line) => line.split("; ")[0]).join("") + " =≠+−×<>≤≥(),./…]⌋0123456789",
  );
  const met = new Set();
  for (const place of Object.values(PLACES)) {
    await visit(app, page, place);
    const symbols = await page
      .locator(".math, var")
      .evaluateAll((all) =>
        all.flatMap((formula) =>
          [...formula.childNodes]
            .filter((node) => node.nodeType === Node.TEXT_NODE)
            .map((node) => node.data),
        ),
      );
    for (const symbol of symbols.join("").replace(/min|max/g, "")) met.add(symbol);
  }
  expect(met).toContain("ρ");
  expect([...met].filter((symbol) => !known.has(symbol))).toEqual([]);
});
