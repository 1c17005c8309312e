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
  await app.open("#/class?k=1&u=12+10+12&u-as=items&show=walk");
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
    "<math><semantics><mrow><msup><mi>a</mi><mn>5</mn></msup><mi>b</mi></mrow>" +
      "<annotation>a^5b</annotation></semantics></math>",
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

const DOCUMENT = "{0,1}\n\n0 1\n0 -> 0\n1 -> 1";

test("a pasted document has no value until it is called letters, even after a reload", async ({
  app,
  page,
  context,
}) => {
  await app.open();
  await paste({ app, page, context }, DOCUMENT);
  await expect(app.id("error")).toContainText("looks like transitions");
  await expect(app.id("u-input")).toHaveValue(DOCUMENT);
  await expect(app.id("h")).not.toHaveAttribute("data-value");
  await expect(page).toHaveURL(/u-as=foreign/);
  await page.reload();
  await app.click("These are letters");
  await app.shows({ length: 15 });
  await expect(app.id("warning")).toHaveCount(0);
  for (const field of ["list", "language"]) {
    await app.open(`#/${field}`);
    await paste({ app, page, context }, DOCUMENT, { field });
    await expect(app.id("error")).toContainText("looks like transitions");
    await expect(app.id("suggestion")).toHaveText(/These are letters/);
  }
});

test("an opened document leaves the word alone, and one in a link keeps its value with a warning", async ({
  app,
}) => {
  await app.open("#/word?u=abba");
  await app.file("machine.txt", DOCUMENT);
  await expect(app.id("error")).toContainText("machine.txt: This looks like transitions");
  await expect(app.id("u-input")).toHaveValue("abba");
  await app.id("suggestion").click();
  await app.shows({ length: 15 });
  await app.file("nothing.txt", "");
  await expect(app.id("error")).toContainText("is empty");
  await app.open(`#/word?u=${encodeURIComponent(DOCUMENT)}`);
  await app.shows({ length: 13 });
  await expect(app.id("warning")).toContainText("transitions");
});

test("an automaton that is pasted anywhere opens as its language", async ({
  app,
  page,
  context,
}) => {
  const dot =
    'digraph { s [shape=point]; s -> p; r [shape=doublecircle]; p -> q [label="a"]; q -> r [label="b"] }';
  for (const [route, field] of [
    ["word", "u"],
    ["list", "list"],
    ["language", "language"],
  ]) {
    await app.open(`#/${route}`);
    await paste({ app, page, context }, dot, { field });
    await app.shows({ "language-h": 2, "language-member": "ab" });
  }
});

test("an expression's likely reading is applied when pasted, and offered in a link", async ({
  app,
  page,
  context,
}) => {
  await app.open("#/language");
  await paste({ app, page, context }, "λ+aa*", { field: "language" });
  await app.shows({ "language-h": 0 });
  await expect(page).toHaveURL(/l-as=/);
  await app.click("Undo");
  await expect(app.id("alphabet")).toHaveText("a λ");
  await app.open("#/language?l=λ|aa*");
  await expect(app.id("alphabet")).toHaveText("a λ");
  await app.id("suggestion").click();
  await app.shows({ "language-h": 0 });
  await paste({ app, page, context }, "a+b", { html: "a<sup>+</sup>b", field: "language" });
  await expect(app.id("language-member").first()).toHaveAttribute("data-value", "ab");
});

test("the first words show what was understood, and odd signs are named", async ({ app }) => {
  await app.open("#/language?l=(0|1){3}");
  await expect(app.id("language-member")).toHaveText(["000", "001", "010", "011", "100", "101"]);
  await expect(app.id("language-other")).toHaveText(["ε", "0", "1", "00", "01", "10"]);
  await app.id("language-member").nth(2).click();
  await expect(app.id("trace")).toContainText("Accepted");
  await app.id("language-other").first().click();
  await expect(app.id("trace")).toContainText("Rejected");
  await app.type("a;b", "language");
  await expect(app.id("warning")).toContainText("“;”");
  await app.type(";", "alphabet");
  await expect(app.id("warning")).toHaveCount(0);
});
