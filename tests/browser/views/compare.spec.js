import { expect, test } from "../fixtures.js";

const unfold = (page, name) => page.getByRole("heading", { name }).click();

test("finds where ABAB and AABB part, and shows where BA fails", async ({ app, page }) => {
  await app.open("#/compare?u=ABAB&v=AABB&k=2");
  await app.shows({ delta: 1, distinguisher: "BA" });
  await expect(page.locator(".comparison")).toContainText("u ≁2 v");
  await expect(page.locator(".comparison")).toContainText("no A after position 3");
  await unfold(page, "Their subwords");
  await expect(app.id("subwords").locator("tr").last().locator("td")).toHaveText([
    "3AAABBB",
    "1BA",
    "none",
  ]);
  await unfold(page, "Side distances");
  await expect(page.locator("main")).toContainText("r(u, v) = 2");
  await page.getByRole("slider", { name: "The order k" }).fill("1");
  await expect(page.locator(".comparison")).toContainText("u ∼1 v");
  await app.id("t-input").pressSequentially("AAB");
  await expect(page.locator("main")).toContainText("Both words have t");
  await app.type("(AB)^2", "v");
  await app.shows({ delta: "inf" });
  await expect(app.id("distinguisher")).toHaveCount(0);
  await app.address("#/compare?u=ABAB&v=%28AB%29%5E2&t=AAB&k=1&open=subwords+sides");
});

test("a huge k is counted exactly and paged", async ({ app }) => {
  await app.open("#/compare?u=(ab)^70&v=(ab)^70&k=4000000000&from=70&length=70&page=1");
  const row = app.id("subwords").locator("tbody tr").first();
  await expect(row.locator("b").first()).toHaveText((2n ** 70n).toLocaleString("en"));
  await expect(row.locator("code").first()).toContainText("aaaaaabbaa");
});

test("the tree is on the first screen, and a click or a key tries a node", async ({
  app,
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await app.open("#/compare?u=ABAB&v=ABBA");
  const tree = app.id("subword-tree");
  await tree.getByRole("option", { name: "BBA: only in v" }).click();
  await expect(app.id("t-input")).toHaveValue("BBA");
  await expect(page.locator(".trial")).toContainText("it is a distinguisher");
  for (const part of [app.id("u-input"), app.id("delta"), tree, page.locator(".trial")])
    await expect(part).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("ArrowRight");
  await expect(tree.getByRole("option", { selected: true })).toHaveAccessibleName(
    "BBB: in neither",
  );
  await expect(page.locator(".trial")).toContainText("Neither word has t");
});

test("a node is spelt so that t reads it back", async ({ app, page }) => {
  await app.open("#/compare?u=10+11+10&u-as=items&v=11+10+10");
  await page.getByRole("option", { name: /^10\s11: only in u/ }).click();
  await expect(page.locator(".trial")).toContainText("it is a distinguisher");
});

test("a large tree keeps the distinguisher, on a phone and in an export", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open("#/compare?u=(ab)^40000&v=(ba)^40000");
  await app.shows({ delta: 40000 });
  const box = app.id("subword-tree").getByRole("listbox");
  await expect(box.locator(".highlighted")).toHaveCount(1);
  expect(await box.evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);
  await page.setViewportSize({ width: 1366, height: 768 });
  await app.click("Export");
  const svg = await app.download(page.getByRole("button", { name: "SVG" }));
  expect(`${svg}`).toContain("Length 40001:");
});

test("each folded part opens for a link that names it", async ({ app, page }) => {
  for (const name of ["subwords", "superword", "embeddings", "sides", "laws", "shuffles"]) {
    await app.open(`#/compare?u=ABAB&v=ABBA&show=${name}`);
    await expect(page.locator(`[data-part=${name}] .body`)).toBeInViewport();
  }
  await app.open("#/compare?u=AB&v=BA&k=1");
  await app.shows({ superword: "BAB" });
  await app.open("#/compare?u=AB&v=BA&hide=1");
  await expect(app.id("subword-tree")).toHaveCount(0);
});
