import { expect, test } from "./fixtures.js";

/** Puts something on the real clipboard, and pastes it over a field. */
async function paste({ app, page, context }, text, { html, field = "u" } = {}) {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(
    ([text, html]) => {
      const kinds = Object.entries({ "text/plain": text, ...(html && { "text/html": html }) });
      const blobs = kinds.map(([type, content]) => [type, new Blob([content], { type })]);
      return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
    },
    [text, html],
  );
  await app.id(`${field}-input`).selectText();
  await page.keyboard.press("Control+v");
}

test("a likely reading is offered for a typed text, and a link keeps its meaning", async ({
  app,
}) => {
  await app.open("#/word?u=0,1,0,1,0,1");
  await app.shows({ length: 11 });
  await app.id("suggestion").click();
  await app.shows({ length: 6, h: 4, rho: 3 });
  await app.address("#/word?u=0%2C1%2C0%2C1%2C0%2C1&u-as=separators");
  await expect(app.id("alphabet")).toHaveText("0 1");
  await expect(app.id("suggestion")).toHaveCount(0);
});

test("it is applied to a pasted text, undone in a click, and leaves with that text", async ({
  app,
  page,
  context,
}) => {
  await app.open("#/word?case=ignore");
  await paste({ app, page, context }, "10 11 12");
  await app.shows({ length: 3, h: 2 });
  await expect(page.locator(".head .letter")).toHaveText(["10", "11", "12"]);
  await app.click("Undo");
  await app.shows({ length: 6 });
  await app.id("suggestion").click();
  await app.id("u-input").press("End");
  await page.keyboard.type(" 10");
  await app.shows({ length: 4 });
  await expect(app.cell("r-table", 4, "10")).toHaveText("2");
  await app.type("abba");
  await app.address("#/word?u=abba&case=ignore");
});

test("Compare, Blocks, Class and List have the same readings", async ({ app, page, context }) => {
  await app.open("#/compare?u=abba");
  await paste({ app, page, context }, "𝑎𝑏𝑏𝑎", { field: "v" });
  await app.shows({ delta: "inf" });
  await app.open("#/compare?u=10+11+10+11&u-as=items&v=10^2+11^2");
  await app.shows({ delta: 1, distinguisher: "11 10" });
  await app.open("#/blocks");
  await paste({ app, page, context }, "[1, -1, -1, 1]");
  await app.shows({ blocks: "1 2 1" });
  await app.open("#/class?k=1&u=12+10+12&u-as=items");
  await app.click("Remove 12 at position 1");
  await expect(app.id("u-input")).toHaveValue("10 12");
  await app.shows({ "normal-form": "10 12" });
  await app.open("#/list");
  await paste({ app, page, context }, "[0, 1, 1, 0]\n[10, 11]", { field: "list" });
  await app.click("[10, 11]");
  await app.shows({ length: 2 });
});

test("exponents survive HTML and MathML on the clipboard", async ({ app, page, context }) => {
  await app.open();
  for (const html of [
    "a<sup>5</sup>b",
    "<math><semantics><mrow><msup><mi>a</mi><mn>5</mn></msup><mi>b</mi></mrow><annotation>a^5b</annotation></semantics></math>",
  ]) {
    await paste({ app, page, context }, "a5b", { html });
    await app.shows({ h: 6, rho: 5 });
    await app.click("Undo");
    await app.shows({ length: 3 });
  }
});

for (const [link, selector, values] of [
  ["#/word?u=a^50b^2", ".reading bdo", { h: 51, length: 52 }],
  ["#/word?u=(ab)^1000000+1^2", ".reading bdo", { length: 2_000_002 }],
  ["#/word?u=a%5C^b%5Csymbol{40}", ".reading bdo", { length: 4 }],
  ["#/word?u=a+b&spaces=keep&measure=rho", ".strip", { length: 3 }],
  ["#/word?u=10+11+10&u-as=items", ".reading bdo", { length: 3 }],
  ["#/word?u=ab+cd+ab&split=items&measure=rho", ".strip", { length: 3 }],
  ["#/blocks?u=0^12+1+0^30000", "[data-testid=blocks]", { length: 30_013 }],
  ["#/class?u=(abc)^30&k=99", "[data-testid=normal-form]", { length: 90 }],
]) {
  test(`the word of ${link} in ${selector} is copied as itself`, async ({ app, page }) => {
    await app.open(link);
    await page.locator(selector).first().selectText();
    await page.keyboard.press("Control+c");
    await app.view("Word");
    await app.type("x");
    await app.id("u-input").selectText();
    await page.keyboard.press("Control+v");
    await app.shows(values);
  });
}

test("what was chosen for a file leaves with it", async ({ app }) => {
  await app.open();
  await app.file("prose.txt", "f(x");
  await app.shows({ length: 3 });
  await app.type("a^5b");
  await app.shows({ h: 6, rho: 5 });
});

test("a file of short lines is a word with an offer, and a foreign format is named", async ({
  app,
  page,
}) => {
  await app.open();
  await app.file("words.txt", "abba\nabab\nA^34 B^23 A^18 B\n");
  await app.id("suggestion").click();
  await expect(app.id("list-table").locator("tbody tr").last()).toContainText("7623736");
  await app.file("aligned.aln", "CLUSTAL W (1.83) multiple sequence alignment\n\nfrog ACGT\n");
  await expect(app.id("error")).toContainText("Clustal");
  await expect(page.getByRole("heading", { name: "3 words" })).toBeVisible();
});
