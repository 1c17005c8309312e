import { expect, test } from "../fixtures.js";

const PAPER = "#/blocks?u=AB%5E5ABABAB%5E7AB%5E4";

test("steps through the paper's derivation", async ({ app, page }) => {
  await app.open(PAPER);
  await expect(app.id("step-back")).toBeDisabled();
  await expect(app.id("blocks-answer").locator("b")).toHaveText(["13", "12"]);
  await expect(page.locator(".chain li").nth(4)).toContainText("u4 = AB6A9B5");
  for (const blocks of [
    "1 5 1 1 1 1 1 7 1 4",
    "1 5 1 1 1 7 1 4",
    "1 5 1 7 1 4",
    "1 6 8 1 4",
    "1 6 9 5",
  ]) {
    await app.shows({ blocks });
    await app.id("step-next").click();
  }
  await expect(page.locator(".reason mark")).toHaveText("9");
  await app.id("step-next").click();
  await app.shows({ "blocks-rho": 12, "blocks-h": 13 });
  await expect(app.id("step-next")).toBeDisabled();
  await expect(page.locator(".largest-term > span")).toHaveText(["A9", "9", "9"]);
});

test("explains huge blocks, one block, no block and three letters", async ({ app, page }) => {
  for (const [word, rho, text] of [
    [
      "A^1000000000000000000000000000000 B^3 A",
      "1000000000000000000000000000001",
      "Apply the formula",
    ],
    ["😀😀😀", 3, "One block is left"],
    ["0101", 2, "No block is left"],
    ["", 0, "No block is left"],
  ]) {
    await app.open(`#/blocks?u=${encodeURIComponent(word)}&step=99`);
    await app.shows({ "blocks-rho": rho });
    await app.id("step-back").click();
    await expect(page.locator(".step-panel h2")).toHaveText(text);
  }
  await app.type("abc");
  await expect(page.locator("main")).toContainText(
    "3 distinct letters, and the method needs at most two",
  );
});

test("the player obeys keys, the scrubber, play, pause and speed", async ({ app, page }) => {
  await page.clock.install();
  await app.open(PAPER);
  const at = (step) => expect(page.locator(".player")).toContainText(`Step ${step} of 6`);
  for (const [key, step] of [
    ["ArrowRight", 1],
    ["PageDown", 2],
    ["PageUp", 1],
    ["ArrowLeft", 0],
  ]) {
    await page.keyboard.press(key);
    await at(step);
  }
  await app.id("u-input").press("ArrowRight");
  await at(0);
  await page.getByRole("slider", { name: "Step" }).fill("3");
  await at(3);
  await app.id("step-first").click();

  await page.clock.pauseAt(Date.now() + 600_000);
  await page.getByLabel("Speed").selectOption("4×");
  await app.click("Play");
  await page.clock.runFor(310);
  await at(1);
  await app.click("Pause");
  await page.clock.runFor(5000);
  await at(1);
});

test("the tab opens on the paper's example, and the user's word comes back", async ({ app }) => {
  await app.open("#/word?u=abcab");
  for (const back of [() => app.view("Word"), () => app.click("Back to abcab")]) {
    await app.view("Blocks");
    await app.shows({ blocks: "1 5 1 1 1 1 1 7 1 4" });
    await back();
    await app.address("#/word?u=abcab");
  }
});

test("a step has its own numbers, and the vectors line up across it", async ({ app, page }) => {
  await app.open("#/blocks?u=aabaa&step=1");
  await expect(page.locator(".reason")).toContainText("(2, 1, 2) become (2 + 1, 2 + 1) = (3, 3)");
  const rows = [
    "u0aabaa",
    "r01012",
    "ℓ21010",
    "r + ℓ22022",
    "u1aaabbb",
    "r012012",
    "ℓ210210",
    "r + ℓ222222",
  ];
  await expect(app.id("proof").locator("tr")).toHaveText(rows);
  const ends = await app
    .id("proof")
    .locator("td:last-child")
    .evaluateAll((all) => all.map((cell) => cell.getBoundingClientRect().left));
  expect(new Set(ends).size).toBe(1);
});

test("a step moves for under half a second, and not at all under reduced motion", async ({
  app,
  page,
}) => {
  await app.open(PAPER);
  const motions = () =>
    app.id("step-next").evaluate(async (button) => {
      const figure = document.querySelector(".step-figure");
      await new Promise((resolve) => {
        new MutationObserver(resolve).observe(figure, { childList: true });
        button.click();
      });
      const all = figure.getAnimations({ subtree: true });
      return all.map((each) => [each.animationName, each.effect.getComputedTiming().endTime]);
    });
  const seen = [];
  for (let step = 0; step < 5; step++) seen.push(...(await motions()));
  expect(new Set(seen.map(([name]) => name))).toEqual(
    new Set(["descend", "leave", "grow", "swap", "light"]),
  );
  expect(Math.max(...seen.map(([, time]) => time))).toBeLessThan(500);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await app.open(PAPER);
  expect(await motions()).toEqual([]);
});

test("the two-letter example replaces a word on three letters that has an exponent", async ({
  app,
}) => {
  // The way back to the word appears as its summary goes, on either side of a component that draws nothing.
  await app.open("#/blocks?u=a^2bc");
  await app.click("Reduce the paper’s two-letter example");
  await expect(app.id("blocks-answer").locator("b")).toHaveText(["13", "12"]);
});
