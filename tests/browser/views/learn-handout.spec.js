import { execFileSync } from "node:child_process";
import { expect, test } from "../fixtures.js";
import { settle } from "../places.js";

const squeezed = (text) => text.replace(/\s+/g, "");

/** The text of each page that the browser prints, as Poppler reads it. */
async function printedPages(page) {
  const input = await page.pdf({ preferCSSPageSize: true });
  const text = execFileSync("pdftotext", ["-raw", "-", "-"], { input }).toString();
  return text.split("\f").slice(0, -1).map(squeezed);
}

/** Presses the handout's Print, and gives the texts of each figure at the moment when the browser is asked to print. */
async function figuresWhenPrinted(app, page) {
  await page.evaluate(() => {
    const texts = (figure) =>
      [...figure.querySelectorAll("text, code, [role=gridcell], .strip > *, .letter")]
        .filter(
          (part) => part.checkVisibility({ visibilityProperty: true }) && !part.closest(".unseen"),
        )
        .map((part) => part.textContent.trim());
    window.printed = new Promise((resolve) => {
      window.print = () =>
        resolve([...document.querySelectorAll(".lesson-figure:not(:has(> .order))")].map(texts));
    });
  });
  await app.click("Print");
  return page.evaluate(() => window.printed);
}

for (const form of ["slides", "article"]) {
  test(`the whole course prints as ${form}, with every figure and no control`, async ({
    app,
    page,
  }) => {
    test.setTimeout(180_000);
    await app.open(`#/learn?print=${form}&all=1&solved=1`);
    const figures = await figuresWhenPrinted(app, page);
    const source = await page.evaluate(() => fetch("lessons.txt").then((file) => file.text()));
    const named = source.match(/^@(show|play) (?!([uvtkl]|limits|none)$).*/gm);
    expect(figures.length).toBeGreaterThanOrEqual(named.length);
    if (form === "slides") expect(figures).toHaveLength(named.length);
    expect(figures.filter((texts) => texts.length === 0).length).toBeLessThanOrEqual(
      form === "slides" ? 0 : 1,
    );
    const pages = await printedPages(page);
    const missing = figures.filter((texts) => {
      const words = texts.filter((text) => /^\w+$/.test(text));
      return !pages.some((text) => words.every((word) => text.includes(word)));
    });
    expect(missing).toEqual([]);
    expect(pages.join("")).not.toMatch(/␣|Showme|Check|Backtothelesson/);
    await expect(page.locator(".handout .qr")).toHaveCount(source.match(/^# /gm).length + 1);
    if (form === "slides")
      expect(pages).toHaveLength(await page.locator(".slide, .title-slide").count());
  });
}

test("without answers an article goes on past its questions, and Back returns to it", async ({
  app,
  page,
}) => {
  await app.open("#/learn?lesson=table&step=2");
  await app.click("Print");
  await settle(page);
  await expect(app.id("feedback")).toHaveText(["?", "?"]);
  await expect(page.locator(".printed-link")).toContainText(/#\/learn\?lesson=table$/);
  await page.getByLabel("With answers").check();
  await expect(app.id("feedback")).toHaveText(["3", "4"]);
  await app.click("Back to the lesson");
  await app.address("#/learn?lesson=table&step=2");
});

test("the browser's own Print has the maps of classes, and all of an unanswered article", async ({
  app,
  page,
}) => {
  await app.open("#/learn?lesson=congruence&present=1");
  await settle(page);
  const slides = await printedPages(page);
  expect(slides).toHaveLength(7);
  expect([slides[4].includes("BAA"), slides[5].includes("ABABAB")]).toEqual([true, true]);
  await app.shows({ slide: "congruence 1 0" });
  await app.open("#/learn?lesson=congruence");
  await settle(page);
  expect((await printedPages(page)).join("")).toContain("ABABAB");
});

test("a lesson of one's own prints its exercise's answer, but not in a frame", async ({
  app,
  page,
}) => {
  const lesson = encodeURIComponent("# Mine\n@set u = AB\n@set v = BA\n@exercise distinguisher");
  await app.open(`#/learn?source=${lesson}&print=article&solved=1`);
  await expect(page.getByText("An answer.")).toBeVisible();
  await app.open(`#/learn?source=${lesson}&print=article&solved=1&embed=1`);
  await expect(app.id("exercise")).toBeVisible();
  await expect(page.getByText("An answer.")).toHaveCount(0);
});

test("a long word is printed whole, with no sign for a space", async ({ app, page }) => {
  const word = "ABBAC".repeat(80) + "XYZ";
  await app.open(`#/word?u=A^2+${word}`);
  await settle(page);
  expect((await printedPages(page)).join("")).toContain(`A^2${word}`);
});

test("an article names its words whenever they change, and an exercise its lesson", async ({
  app,
  page,
}) => {
  await app.open("#/learn?lesson=languages&step=9");
  await expect(page.locator("[data-slide='5'] .fixed-inputs")).toHaveText("L = ↑(ab) & !↑(ba)");
  const lesson =
    "# L\n@set u = AB\n## A\n@show u\n{{h}}\n## B\n@set v = BBB\n{{delta}}\n## C\n{{delta}}\n## D\n{{h}}";
  await app.open(`#/learn?source=${encodeURIComponent(lesson)}`);
  await expect(page.locator(".fixed-inputs")).toHaveText([/u = ABv = BBB/, /u = ABv = AB/]);
  await app.open("#/learn?lesson=exercises");
  await page.locator(".margin").getByRole("link", { name: "Binary blocks" }).click();
  await app.address("#/learn?lesson=blocks");
});
