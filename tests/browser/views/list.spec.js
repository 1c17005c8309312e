import { expect, test } from "../fixtures.js";

const cell = (app, x, y) => app.id("list-grid").locator(`[data-x="${x}"][data-y="${y}"]`);

test("a conjecture is tried on a generated list, and the result is a short link", async ({
  app,
  page,
}) => {
  await app.open("#/list");
  await app.click("Generate");
  await page.getByLabel("Up to length").fill("9");
  await page.getByLabel("Letters", { exact: true }).fill("3");
  await app.click("Make it");
  await app.shows({ "list-count": 29_524 });
  const count = await cell(app, 3, 5).getAttribute("data-value");
  await cell(app, 3, 5).click();
  await app.shows({ "list-count": count });
  await app.address(
    "#/list?words=all+words+up+to+9+on+3+letters&words-as=all%2Dwords&where=h%3D5%2Crho%3D3",
  );
  await page.reload();
  await app.shows({ "list-count": count });
  for (const part of [app.id("list-grid"), app.id("list-table").locator("tbody tr").first()])
    await expect(part).toBeInViewport({ ratio: 1 });
  const [head, ...lines] = String(await app.download(app.id("list-csv")))
    .trim()
    .split("\r\n");
  expect([head, lines.length]).toEqual(["word,length,letters,h,rho", Number(count)]);
  expect(lines.filter((line) => !line.endsWith(",5,3"))).toEqual([]);
  await cell(app, 3, 5).click();
  await app.shows({ "list-count": 29_524 });
  await page.getByLabel("at least").fill("3");
  await app.shows({ "list-count": 0 });
  await page.getByLabel("Across").selectOption("length");
  await app.click("h − ρ ≥ 3 ×");
  await expect(cell(app, 1, 2)).toHaveAttribute("data-value", "3");
});

test("a family gives a plot, a rule and terms for the OEIS", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("#/list");
  await app.type("(ab)^n", "list");
  await expect(page.locator(".family")).toContainText(/h = n \+ 1 for 1 ≤ n ≤ \d+.*not proved/);
  await page.getByLabel("to", { exact: true }).fill("5");
  await app.shows({ "list-count": 5 });
  await page.getByRole("button", { name: "Copy for the OEIS" }).first().click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe("2, 3, 4, 5, 6");
  await page.getByLabel("to", { exact: true }).fill("99999");
  await expect(app.id("error")).toContainText("99,999 values");
});

test("a morphism is a family, with named rows, a recurrence and a plot to export", async ({
  app,
  page,
}) => {
  await app.open("#/list");
  await app.type("Fibonacci(n+1)", "list");
  await page.getByLabel("to", { exact: true }).fill("200");
  await expect(page.locator(".family")).toContainText("h(n) = h(n − 1) + h(n − 2) − 3");
  await expect(app.id("list-grid")).toHaveCount(0);
  const row = app.id("list-table").getByRole("row", { name: "Fibonacci(10)" });
  await expect(row.getByRole("cell")).toHaveText([
    "9",
    "Fibonacci(10)",
    "144",
    "55",
    "58",
    "57",
    "1",
  ]);
  await page.getByLabel("Against").selectOption("length");
  await app.click("Export");
  expect(`${await app.download(page.getByRole("button", { name: "Download LaTeX" }))}`).toContain(
    "& 9 & 144 & 55 & 58 & 57",
  );
  await page.getByRole("dialog").getByRole("combobox").selectOption({ index: 1 });
  expect(`${await app.download(page.getByRole("button", { name: "SVG" }))}`).toContain(">length<");
  await app.click("Close");
  await row.getByRole("button").click();
  await app.shows({ h: 58 });
});
