import { expect, test } from "../fixtures.js";

test("a result is tried in place, names an unmet hypothesis, and finds a tight case", async ({
  app,
  page,
}) => {
  await app.open("#/paper");
  await page.getByRole("link", { name: "Lemma 3.14" }).click();
  await app.type("BBBB");
  await app.type("BB", "v");
  await expect(app.id("statement").getByRole("listitem").first()).toContainText("6 ≤ 4 + 2tight");
  await page.getByRole("link", { name: "Lemma 5.3" }).click();
  await expect(app.id("paper-statement")).toContainText("k ≥ 2 blocks");
  await app.shows({ "paper-outcome": "holds" });
  await expect(app.id("paper-outcome")).toBeInViewport();
  await app.type("AABAA");
  await app.shows({ "paper-outcome": "inapplicable" });
  await expect(app.id("statement")).toContainText("every inner block");
  await page.getByRole("link", { name: "Theorem 3.11" }).click();
  await expect(app.id("statement").locator(".tag")).toHaveText("holds");
  await app.click("Search short words for a tight case");
  await expect(app.id("statement").locator(".tag")).toHaveText("tight");
});

test("every result holds on its example, but for the three false claims", async ({ app, page }) => {
  await app.open("#/paper");
  const failing = [];
  const titles = await page.locator(".paper > ol > li > a").allTextContents();
  for (const name of titles.slice(0, -1)) {
    await page.getByRole("link", { name, exact: true }).click();
    await expect(app.id("paper-outcome")).toHaveAttribute("data-value", /holds|fails/);
    if ((await app.id("paper-outcome").getAttribute("data-value")) === "fails") failing.push(name);
    await expect(app.id("error")).toHaveCount(0);
  }
  expect(failing).toEqual(["A false guess on insertion", "Remark 3.17", "Remark 5.2"]);
  await expect(page.locator(".paper")).not.toContainText(/[{}$`*_]/);
});

test("Compare leads to the laws with its words, and its old links still show them", async ({
  app,
  page,
}) => {
  await app.open("#/compare?u=AAABBB&v=AAAABAAAA");
  await expect(app.id("shuffle")).toHaveCount(0);
  await page.getByRole("link", { name: /paper’s laws/ }).click();
  await app.address("#/paper?u=AAABBB&v=AAAABAAAA&result=3%2E12");
  await app.open("#/compare?u=AAABBB&v=AAAABAAAA&w=AAAAAAABABABAAB&show=laws");
  await expect(page.getByRole("listitem").filter({ hasText: "h(u) ≥ ρ(u) + 1" })).toContainText(
    "4 ≥ 3 + 1tight",
  );
  await expect(app.id("shuffle").getByRole("listitem").last()).toContainText("12 ≤ 4 + 6 − 1fails");
  await app.type("B^4 A^11", "w");
  await expect(app.id("shuffle")).toContainText("cannot be split");
  await app.click("Draw a shuffle at random");
  await expect(app.id("shuffle").locator(".tag")).toHaveCount(3);
});
