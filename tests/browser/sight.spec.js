// What is on the screen together, with no scrolling.
import { expect, test } from "./fixtures.js";

const VALUES = ["u-input", "h", "rho"];
const VECTORS = ["r-vector", "l-vector"];

/** Every cell of a grid or a row, or else the element itself. */
async function inSight(app, ids) {
  for (const id of ids) {
    const cells = app.id(id).locator("[data-i]");
    for (const part of /table|vector/.test(id) ? [cells.first(), cells.last()] : [app.id(id)]) {
      await expect(part, id).toBeInViewport({ ratio: 0.99 });
    }
  }
}

const centre = async (locator) => {
  const { x, width } = await locator.boundingBox();
  return Math.round(x + width / 2);
};

test("on a laptop, twenty letters on four fit with everything, and nothing moves on the way", async ({
  app,
  page,
}) => {
  await app.open("#/word?u=A");
  const parts = [...VALUES, ...VECTORS, "r-table", "l-table", "sum-table"];
  const tops = () => Promise.all(parts.map(async (id) => (await app.id(id).boundingBox()).y));
  await inSight(app, parts);
  const before = await tops();
  await app.id("u-input").press("End");
  for (const key of "BBACCBDCCABAABCDDAB") {
    await page.keyboard.type(key);
    expect(await tops()).toEqual(before);
  }
  await app.shows({ length: 20 });
  await inSight(app, parts);
  for (const part of [".sum-table .selected", ".head ins", ".maximum", ".prefix-plot"]) {
    await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
  }
  await app.cell("l-table", 3, "A").hover();
  await expect(app.id("l-table-rule")).toBeInViewport({ ratio: 1 });
  expect(await tops()).toEqual(before);
});

test("cuts stand between the letters, positions under them, and the plot under both", async ({
  app,
  page,
}) => {
  await app.open();
  await inSight(app, ["r-table"]);
  const letter = (position) => centre(page.locator(".head .letter").nth(position - 1));
  expect(await centre(app.cell("r-vector", 5))).toBeCloseTo(await letter(5), -0.5);
  for (const table of ["r-table", "l-table", "sum-table"]) {
    expect(await centre(app.cell(table, 5, "A"))).toBeCloseTo(
      ((await letter(5)) + (await letter(6))) / 2,
      -0.5,
    );
  }
  const [plot, first, last] = await Promise.all(
    [page.locator(".prefix-plot"), app.cell("r-table", 0, "A"), app.cell("r-table", 15, "A")].map(
      (part) => part.boundingBox(),
    ),
  );
  expect([plot.x, plot.x + plot.width]).toEqual([first.x, last.x + last.width]);
});

for (const viewport of [
  { width: 1366, height: 768 },
  { width: 390, height: 844 },
]) {
  test(`at ${viewport.width} px, a short word is in sight, and a large alphabet scrolls under its strip`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize(viewport);
    await app.open("#/word?u=ABRACADABRA");
    await inSight(app, [...VALUES, ...VECTORS, "r-table"]);
    await app.type("thequickbrownfoxjumpsoverthelazydog");
    await app.sheet.hover();
    await page.mouse.wheel(0, 5000);
    await expect(app.cell("sum-table", 0, "z")).toBeInViewport();
    await inSight(app, VALUES);
    await expect(page.locator(".head .letter").first()).toBeInViewport({ ratio: 1 });
  });
}

test("a projector is filled, and hidden tables are in sight together", async ({ app, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await app.open("#/word?present=1&hide=1&step=100");
  await inSight(app, ["r-table", "l-table", "sum-table", ...VECTORS]);
  const size = await page
    .locator(".head .cut")
    .last()
    .evaluate((cut) => parseFloat(getComputedStyle(cut).fontSize));
  expect(size).toBeGreaterThan(22);
  const last = await app.cell("sum-vector", 15).boundingBox();
  expect([last.x + last.width > 1800, last.y + last.height > 960]).toEqual([true, true]);
});

test("every tab opens on an answer", async ({ app }) => {
  await app.open();
  for (const [view, part] of [
    ["Blocks", app.id("blocks-answer")],
    ["Compare", app.id("delta")],
    ["Class", app.id("class-map")],
    ["Longest", app.id("longest-length")],
    ["List", app.id("list-grid")],
  ]) {
    await app.view(view);
    await expect(part).toBeInViewport({ ratio: 1 });
  }
});
