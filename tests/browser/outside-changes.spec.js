// Something else changes the page's text nodes between all actions, in every way that a translator or a
// reading aid might. No change alters the text, so the page must say just what it says when left alone.
import { expect, test } from "./fixtures.js";
import { settle } from "./places.js";

/** Runs in the page. With `isEager` it also changes whatever the program writes, at once, as translators do. */
function mutate([seed, isEager]) {
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const textsIn = (root) => {
    const [walker, texts] = [document.createTreeWalker(root, NodeFilter.SHOW_TEXT), []];
    while (walker.nextNode()) texts.push(walker.currentNode);
    return texts.filter((text) => !text.parentNode.closest("textarea, option, svg"));
  };
  const wrapped = (name, content) => {
    const element = document.createElement(name);
    element.append(content);
    return element;
  };
  const changes = [
    (text) => text.replaceWith(text.data),
    (text) => text.replaceWith(wrapped("font", wrapped("font", text.data))),
    (text) => text.splitText(random(text.length + 1)),
    (text) => text.parentNode.normalize(),
    (text) => {
      const range = new Range();
      range.selectNode(text);
      range.surroundContents(document.createElement("reading-aid"));
    },
    // Moved out of its element.
    (text) =>
      text.nextSibling ||
      !text.parentNode.matches("span, code, var") ||
      text.parentNode.after(text),
    // As Firefox does: the children are taken out, and put back with all the text in the first node.
    (text) => {
      const block = text.parentNode.closest("p, h2, li");
      if (!block || block.querySelector("button, label, a, div")) return;
      const [whole, children, texts] = [block.textContent, [...block.childNodes], textsIn(block)];
      block.replaceChildren();
      texts.forEach((each, index) => (each.data = index ? "" : whole));
      block.append(...children.filter((child) => child.nodeValue !== ""));
    },
  ];
  const change = (text) => text.isConnected && changes[random(changes.length)](text);
  const app = document.getElementById("app");
  const before = app.textContent;
  for (let round = 0; round < 2; round++)
    textsIn(app)
      .filter(() => random(3))
      .forEach(change);
  if (isEager && !self.aid) {
    self.aid = new MutationObserver((records) => {
      const written = records.flatMap(({ target, addedNodes }) => [target, ...addedNodes]);
      const texts = written.filter((node) => node instanceof Text && node.isConnected);
      texts.filter((text) => !text.parentNode.closest("textarea, option, svg")).forEach(change);
      self.aid.takeRecords();
    });
    self.aid.observe(app, { subtree: true, childList: true, characterData: true });
  }
  return app.textContent === before;
}

/** The text of each node that is drawn, without what is only spoken. */
function seenText(main) {
  const [walker, texts] = [document.createTreeWalker(main, NodeFilter.SHOW_TEXT), []];
  while (walker.nextNode()) texts.push(walker.currentNode);
  const isSeen = ({ parentNode }) =>
    parentNode.checkVisibility() && !parentNode.closest("[data-testid=spoken]");
  return texts
    .filter(isSeen)
    .map((text) => text.data)
    .join("");
}

const type = (text, field) => (app) => app.type(text, field);
const press = (id) => (app) => app.id(id).click();
const click = (name) => (app) => app.click(name);

const TOURS = {
  "#/word": [
    type("abba"),
    type("a^"),
    type("ABBACCBCCABAABC"),
    click("Next"),
    type("0,1,1"),
    press("suggestion"),
    type(""),
  ],
  "#/blocks?u=AB^5ABABAB^7AB^4": [
    ...Array(6).fill(press("step-next")),
    press("step-back"),
    type("aab"),
    type("abc"),
  ],
  "#/compare": [type("ABAB"), type("AABB", "v"), type("BA", "t"), type("ABAB", "v")],
  "#/class?k=2&step=0&must=B": [
    type("ABBA"),
    press("step-next"),
    press("walk-back"),
    type("AA", "must"),
    type("AB"),
  ],
  "#/longest": [(app) => app.page.getByLabel("h ≤").fill("4"), click("More")],
  "#/list": [
    type("ab\na^\nba", "list"),
    click("h"),
    (app) => app.page.getByLabel("Group by").fill("1"),
  ],
  "#/learn?lesson=complexity": [click("Show me"), type("AAAA"), click("Hide it again")],
  "#/learn?lesson=complexity&present=1": [
    type("AAB"),
    click("Go on"),
    click("Go on"),
    type("BBB"),
    click("Go back"),
  ],
  "#/language": [
    type("(ab)*", "language"),
    type("a(", "language"),
    type("CAACBABA", "language"),
    type("CA", "try"),
  ],
  "#/paper?result=3.14": [type("ABAB"), type("BBA", "v"), (app) => app.view("Word")],
};

Object.entries(TOURS).forEach(([link, actions], index) => {
  test(`${link} says the same whatever is done to its text nodes`, async ({ app, page }) => {
    const tour = async (between) => {
      const seen = [];
      await app.open(link);
      await settle(page);
      for (const act of actions) {
        await between(seen.length);
        await act(app);
        await settle(page);
        seen.push(await page.locator("main").evaluate(seenText));
      }
      return seen;
    };
    const seed = Number(process.env.SEED ?? 1) * 1000 + 50 * index;
    const disturb = async (step) =>
      expect(await page.evaluate(mutate, [seed + step, step >= 2])).toBe(true);
    expect(await tour(disturb)).toEqual(await tour(() => {}));
  });
});

test("a translation stays until its own paragraph changes, and spares words and numbers", async ({
  app,
  page,
}) => {
  await app.open("#/word?u=ABBA");
  await page.evaluate(() => {
    for (const parent of document.querySelectorAll("#app *:not(textarea, svg *, option)")) {
      const texts = [...parent.childNodes].filter(
        (node) => node instanceof Text && parent.translate,
      );
      texts.forEach((text) => (text.data = `«${text.data}»`));
    }
  });
  await expect(page.locator(".reading")).toContainText("«");
  await expect(
    page.locator("code, .math, .strip, .letter, [data-value], [data-i]").getByText("«"),
  ).toHaveCount(0);
  await app.type("CAACBABA");
  await expect(app.id("h")).toHaveText("5");
  await expect(page.locator(".reading")).toHaveText(/^8 letters, 3 distinct/);
  await expect(page.locator("footer")).toContainText("«After");
});
