// A browser's translator is imitated between all actions: it puts <font> elements in the place of
// text nodes, and one for several that stand side by side.
import { expect, test } from "./fixtures.js";
import { settle } from "./places.js";

/** `everything` also takes what is marked as not to be translated. */
const translate = (page, everything) =>
  page.evaluate((everything) => {
    for (const parent of document.querySelectorAll("#app *:not(font, textarea, svg *, option)")) {
      let font = null;
      for (const node of [...parent.childNodes]) {
        if (!(node instanceof Text) || !(everything || parent.translate)) font = null;
        else if (font) (font.firstChild.append(node.data), node.remove());
        else if (node.data) {
          font = document.createElement("font");
          font.appendChild(document.createElement("font")).append(node.data);
          node.replaceWith(font);
        }
      }
    }
  }, everything);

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
  "#/class?k=2": [type("ABBA"), press("step-next"), type("AA", "must"), type("AB")],
  "#/longest": [(app) => app.page.getByLabel("h ≤").fill("4"), click("More")],
  "#/list": [
    type("ab\na^\nba", "list"),
    click("h"),
    (app) => app.page.getByLabel("Group by").fill("1"),
  ],
  "#/learn?lesson=complexity": [click("Show me"), type("AAAA"), click("Hide it again")],
};

for (const [link, actions] of Object.entries(TOURS)) {
  test(`${link} says the same with a translator as without`, async ({ app, page }) => {
    const tour = async (between) => {
      const seen = [];
      await app.open(link);
      for (const act of actions) {
        await settle(page);
        await between();
        await act(app);
        await settle(page);
        seen.push(
          await page.locator("main").evaluate((main) => {
            const copy = main.cloneNode(true);
            for (const spoken of copy.querySelectorAll("[data-testid=spoken]")) spoken.remove();
            return copy.textContent;
          }),
        );
      }
      return seen;
    };
    expect(await tour(() => translate(page, true))).toEqual(await tour(() => {}));
  });
}

test("prose is translated, and words, numbers and formulas are not", async ({ app, page }) => {
  await app.open();
  await translate(page, false);
  await expect(page.locator(".meaning font").first()).toBeVisible();
  await expect(
    page.locator(":is(code, .math, .strip, .letter, [data-value], [data-i]) font"),
  ).toHaveCount(0);
});
