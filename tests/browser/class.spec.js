import { expect, test } from "./fixtures.js";

test("ρ and h are the two thresholds", async ({ app, page }) => {
  await app.open("#/class?u=CAACBABA");
  for (const [k, reduced, size] of [
    [2, "not 2-reduced", "infinite"],
    [3, "is 3-reduced", "infinite"],
    [5, "is 5-reduced", "just u"],
  ]) {
    await page.getByRole("slider", { name: "The order k" }).fill(`${k}`);
    await expect(page.locator(".verdicts h2")).toContainText([reduced, size]);
  }
});

test("walks through a class and back, keeping its normal form", async ({ app, page }) => {
  await app.open("#/class?u=(ba)^3&k=2");
  await app.shows({ "normal-form": "abab" });
  await app.click("Remove b at position 3");
  await expect(app.id("u-input")).toHaveValue("baaba");
  await app.click("Insert a at cut 0");
  await expect(app.id("u-input")).toHaveValue("abaaba");
  await app.shows({ "normal-form": "abab" });
  await expect(page.locator(".members .words").first()).toHaveText("4 lettersabababbabaabbaba");
  await app.click("Undo the move");
  await app.click("Undo the move");
  await expect(app.id("u-input")).toHaveValue("(ba)^3");
  await expect(page.getByRole("button", { name: "Undo the move" })).toBeDisabled();
});

test("the player drops letters, then sorts", async ({ app, page }) => {
  await app.open("#/class?u=bab&k=1&step=1");
  await expect(page.locator(".rule")).toContainText("Position 3: 1 + 0 ≥ 1, so the letter hides");
  await app.id("step-last").click();
  await expect(page.locator(".sorted-letters code")).toHaveText(["a", "b"]);
  await expect(page.locator(".rule")).toContainText("sort them. This is the normal form.");
});

test("constraints give all three verdicts, and a defining set pins the word down", async ({
  app,
}) => {
  await app.open("#/class?u=ABBA&must=AA,BB&never=AAA,BBB,AAB,BAA");
  await expect(app.id("constraints")).toContainText("Exactly u fits");
  await app.type("AAA, BBB, AAB", "never");
  await expect(app.id("constraints")).toContainText("Another word fits: BABA");
  await app.type("A", "never");
  await expect(app.id("constraints")).toContainText("No word fits. u does not: it has A");
  await app.type("a,b,a");
  await app.click("Find a defining set for u");
  await expect(app.id("constraints")).toContainText("Exactly u fits");
  await app.type("A^", "must");
  await expect(app.id("error")).toContainText("Constraint 1: The exponent is missing");
});

test("a search that passes its bound says so", async ({ app }) => {
  await app.open("#/class?u=(abcde)^2000");
  await app.click("Find a defining set for u");
  await expect(app.id("constraints").getByTestId("error")).toContainText(/bound|limit/);
});

test("a walk can be undone in a word with a reading", async ({ app, page }) => {
  await app.open("#/class?u=do+re+do+re+do&u-as=items&k=1");
  await page.getByRole("button", { name: "Insert re at cut 1" }).click();
  await expect(app.id("u-input")).toHaveValue("do re re do re do");
  await app.click("Undo the move");
  await expect(app.id("u-input")).toHaveValue("do re do re do");
});
