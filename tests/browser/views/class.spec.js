import { expect, test } from "../fixtures.js";
import { settle } from "../places.js";

test("ρ and h are the two thresholds", async ({ app, page }) => {
  await app.open("#/class?u=CAACBABA");
  for (const [k, reduced, size] of [
    [2, "not reduced, and not alone", "infinite"],
    [3, "is reduced", "infinite"],
    [5, /is reduced.* and alone/, "just u"],
  ]) {
    await page.getByRole("slider", { name: "The order k" }).fill(`${k}`);
    await expect(page.locator(".class-summary p")).toContainText([size, reduced]);
  }
});

test("walks through a class and back, keeping its normal form", async ({ app, page }) => {
  await app.open("#/class?u=(ba)^3&k=2&show=walk");
  await page.getByText("More members of the class").click();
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
  await app.open("#/class?u=(abcde)^2000&show=definition");
  await app.click("Find a defining set for u");
  await expect(app.id("constraints").getByTestId("error")).toContainText(/bound|limit/);
});

test("a walk can be undone in a word with a reading", async ({ app, page }) => {
  await app.open("#/class?u=do+re+do+re+do&u-as=items&k=1&show=walk");
  await page.getByRole("button", { name: "Insert re at cut 1" }).click();
  await expect(app.id("u-input")).toHaveValue("do re re do re do");
  await app.click("Undo the move");
  await expect(app.id("u-input")).toHaveValue("do re do re do");
});

test("the tab opens on a walk, its rings and its arches, all in sight", async ({ app, page }) => {
  await app.open("#/word");
  await app.view("Class");
  await app.shows({ "class-count": 16, "class-map": "ABAB", arches: 3, "class-nest": 5 });
  for (const id of ["u-input", "class-map", "class-nest", "arches", "walk-back"])
    await expect(app.id(id)).toBeInViewport({ ratio: 1 });
  await page.getByRole("option", { name: /^Order 3/ }).click({ position: { x: 150, y: 12 } });
  await app.shows({ "class-count": 68, "class-map": "ABABAB" });
  await expect(app.id("class-map").getByRole("option")).toHaveCount(68);
  await expect(app.id("class-map")).toBeInViewport({ ratio: 1 });
  await app.view("Word");
  await expect(app.id("u-input")).toHaveValue("ABBACCBCCABAABC");
});

test("the player, the pointer and the keys follow the word", async ({ app, page }) => {
  await app.open("#/class?u=ABBABA&k=2");
  await app.id("walk-back").click();
  await expect(page.locator(".class-letters")).toContainText("This B has r = 2 ≥ k");
  await page.getByRole("option", { name: /^Position 3/ }).hover();
  await app.shows({ "class-map": "ABB" });
  await page.getByRole("option", { name: "The class of BBA", exact: true }).click();
  await expect(page.locator(".class-members")).toContainText("This class is BBA BBBA");
  await page.getByRole("listbox", { name: "The letters of u" }).press("Home");
  await app.shows({ "class-map": "A" });
  await page.getByRole("listbox", { name: "The nested classes" }).press("ArrowUp");
  await app.address("#/class?u=ABBABA&k=1&read=1");
  await app.type("(abcde)^20000");
  await app.shows({ arches: 20000, "class-map": "abcde" });
  await expect(app.id("class-count")).toHaveCount(0);
});

test("each picture exports, with its letters as text", async ({ app, page }) => {
  await app.open("#/class?u=%3C%26%3C&k=2");
  await app.shows({ "class-count": 16 });
  await app.click("Export");
  const save = (name) => app.download(page.getByRole("button", { name, exact: true }));
  for (const what of ["The walk", "The nested classes", "The arches"]) {
    await page.getByLabel("What", { exact: false }).first().selectOption(what);
    expect(String(await save("SVG"))).toContain("&lt;");
    expect(String(await save("Download TikZ"))).toContain("\\symbol{38}");
    expect(String((await save("PNG")).subarray(1, 4))).toBe("PNG");
  }
});

test("PageDown leaves the player of the normal form alone", async ({ app, page }) => {
  await app.open("#/class?u=ABAABBA&k=2");
  await page.getByText("The way to the normal form").click();
  await app.id("u-input").focus();
  await settle(page);
  await page.keyboard.press("PageDown");
  await expect(page.locator("[data-part=normal] .player .count")).toContainText("Step 0");
});
