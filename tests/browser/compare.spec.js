import { expect, test } from "./fixtures.js";

test("finds where ABAB and AABB part, and shows where BA fails", async ({ app, page }) => {
  await app.open("#/compare?u=ABAB&v=AABB&k=2");
  await app.shows({ delta: 1, distinguisher: "BA" });
  await expect(page.locator(".summary")).toContainText("u ≁2 v");
  await expect(page.locator(".summary")).toContainText("no A after position 3");
  await expect(app.id("subwords").locator("tr").last().locator("td")).toHaveText([
    "3AAABBB",
    "1BA",
    "none",
  ]);
  await expect(page.locator("main")).toContainText("r(u, v) = 2");
  await app.click("Order 1: congruent");
  await expect(page.locator(".summary")).toContainText("u ∼1 v");
  await app.id("t-input").pressSequentially("AAB");
  await expect(page.locator("main")).toContainText("Both words have t");
  await app.type("(AB)^2", "v");
  await app.shows({ delta: "inf" });
  await expect(app.id("distinguisher")).toHaveCount(0);
  await app.address("#/compare?u=ABAB&v=%28AB%29%5E2&t=AAB&k=1");
});

test("a huge k is counted exactly and paged", async ({ app }) => {
  await app.open("#/compare?u=(ab)^70&v=(ab)^70&k=4000000000&from=70&length=70&page=1");
  const row = app.id("subwords").locator("tbody tr").first();
  await expect(row.locator("b").first()).toHaveText((2n ** 70n).toLocaleString("en"));
  await expect(row.locator("code").first()).toContainText("aaaaaabbaa");
});

test("tries the laws on the paper's counterexample and on other shuffles", async ({
  app,
  page,
}) => {
  await app.open("#/compare");
  await app.click("The paper’s counterexample");
  await expect(app.id("shuffle").getByRole("listitem").last()).toContainText(
    "12 ≤ 4 + 6 − 1fails here",
  );
  await expect(page.getByRole("listitem").filter({ hasText: "ρ(u) + 1 ≤ h(u)" })).toContainText(
    "3 + 1 ≤ 4tight",
  );
  await app.type("B^4 A^11", "w");
  await expect(app.id("shuffle")).toContainText("w is no shuffle of u and v");
  await app.click("Draw one at random");
  await expect(app.id("shuffle").locator(".strip mark")).toHaveText([..."AAABBB"]);
});
