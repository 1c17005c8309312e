// The states of the page that are checked for accessibility and for their symbols.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";

export const LESSONS = [
  "subwords",
  "congruence",
  "complexity",
  "reduced",
  "table",
  "vectors",
  "blocks",
  "longest",
  "languages",
];

export const FRENCH_LESSON = readFileSync("tests/lessons/french.md", "utf8");

/** Waits until the page has all its answers. */
export async function settle(page) {
  await expect(
    page
      .locator(
        ".part, .fold, .word-layout, .paper, .reduction, .callout, .list-results, .lesson .text, .slide, [data-testid=error]",
      )
      .first(),
  ).toBeAttached();
  await expect(page.locator(".activity")).toHaveCount(0);
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 250)));
  await expect(page.locator(".activity")).toHaveCount(0);
}

/** Serves the lessons of the first format, as a teacher who kept them would. */
export const useReleasedLessons = (page) =>
  page.route("**/lessons.txt", (route) => route.fulfill({ path: "tests/lessons/8933c6a.txt" }));

/** Answers each question of a lesson with "Show me", and counts them. */
export async function revealLesson(page) {
  const button = page.getByRole("button", { name: "Show me" });
  let count = 0;
  for (await settle(page); await button.count(); await settle(page), count++) await button.click();
  return count;
}

const press = (name) => (page) => page.getByRole("button", { name, exact: true }).first().click();

/** A link, and what to do once it is open. */
export const PLACES = {
  word: ["#/word", (page) => page.getByRole("grid").press("ArrowRight")],
  "word, building the vector": ["#/word?measure=rho&build=vector&step=6"],
  "word, long": ["#/word?u=(the+quick+brown+fox)^9000"],
  "word, too long to write out": ["#/word?u=c(aabbcc)^1000000000000+ba"],
  "word, unfinished": ["#/word", (page) => page.getByTestId("u-input").fill("ab^")],
  "word, hidden and presented": ["#/word?present=1&hide=1&step=9"],
  "word, with its examples": ["#/word", (page) => page.locator("summary").first().click()],
  "word, embedded": ["#/word?embed=1"],
  "word, with its options": ["#/word?case=ignore", (page) => page.getByText("Options").click()],
  "word, with a reading": ["#/word?u=[10,+11,+10]&u-as=list"],
  "word, with a suggestion": ["#/word?u=0,1,1"],
  "damaged link": ["#/word?step=x"],
  blocks: ["#/blocks?u=A+B^5+A+B+A+B+A+B^7+A+B^4&step=99"],
  "blocks, standing in": ["#/blocks?u=AB^5ABABAB^7AB^4&own=abc&step=3"],
  "blocks, on three letters": ["#/blocks"],
  compare: ["#/compare?u=ABAB&v=AABB&k=3&t=BA&w=AABABABB"],
  class: ["#/class?k=3&step=4&must=AA,+BB&never=AAAAAAA"],
  "class, with all 68": ["#/class?u=ABBBABAAB&k=3"],
  longest: ["#/longest?h=4", (page) => page.getByTestId("longest-length").waitFor()],
  language: ["#/language?try=abba"],
  "language, with a fork": ["#/language?l=a.*%2Bb"],
  "language, hidden": ["#/language?hide=1&present=1"],
  "language, unfinished": ["#/language?l=a("],
  paper: ["#/paper?result=2.1.2&u=CABCBABAAB&v=AB&k=3"],
  "paper, with a figure": ["#/paper?result=3.1&u=ABBA"],
  "compare, hidden": ["#/compare?hide=1"],
  "blocks, hidden": ["#/blocks?u=AB^5ABABAB^7AB^4&hide=1&step=1"],
  list: ["#/list?words=aabb%0Aabab%0Aa^%0Aabba%0A(abcdefgh)^1000000&k=2"],
  "list, a family": ["#/list?words=(abc)^n+(cba)^n&where=h%3D..9"],
  ...Object.fromEntries(
    LESSONS.map((lesson) => [`lesson ${lesson}`, [`#/learn?lesson=${lesson}`, revealLesson]]),
  ),
  "a slide": ["#/learn?lesson=congruence&slide=2&present=1"],
  "the slides' overview": ["#/learn?present=1", (page) => page.keyboard.press("o")],
  "lesson, unanswered": ["#/learn?lesson=table"],
  "the lesson editor": ["#/learn?edit=1"],
  "a lesson from a link": [`#/learn?source=${encodeURIComponent(FRENCH_LESSON)}`, revealLesson],
  exercises: [
    "#/learn?lesson=exercises&level=3",
    (page) => press("Check")(page).then(() => page.getByLabel("Add the answer key").check()),
  ],
  ...Object.fromEntries(
    ["Export", "Share", "Generate", "Help"].map((name) => [
      `${name} dialog`,
      ["#/word", press(name)],
    ]),
  ),
};

export async function visit(app, page, [link, act]) {
  await app.open(link);
  await settle(page);
  await act?.(page);
  await settle(page);
}
