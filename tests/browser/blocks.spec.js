import { expect, test } from "./fixtures.js";

const PAPER = "#/blocks?u=AB%5E5ABABAB%5E7AB%5E4";

test("steps through the paper's derivation", async ({ app, page }) => {
  await app.open(PAPER);
  await expect(app.id("step-back")).toBeDisabled();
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
  await expect(page.locator(".board mark")).toHaveText("9");
  await app.id("step-next").click();
  await app.shows({ "blocks-rho": 12, "blocks-h": 13 });
  await expect(app.id("step-next")).toBeDisabled();
  await expect(page.locator(".blocks")).toHaveCount(5);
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
    await expect(page.locator(".board")).toContainText(text);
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
