import { expect, test } from "../fixtures.js";
import { LESSONS, revealLesson, useReleasedLessons } from "../places.js";

const prediction = (app) => app.id("prediction").last();

test("a lesson shows nothing until the student has predicted, and its numbers follow the word", async ({
  app,
  page,
}) => {
  await useReleasedLessons(page);
  await app.open("#/learn?lesson=complexity");
  await expect(prediction(app)).toContainText("What is h for ABBA?");
  await expect(app.id("h")).toHaveCount(0);
  await page.getByLabel("Your guess").fill("four");
  await page.keyboard.press("Enter");
  await page.getByLabel("Your guess").fill("4");
  await page.keyboard.press("Enter");
  await expect(app.id("feedback")).toHaveText("✗ Not so. The answer is 3, not 4.");
  await expect(app.id("feedback")).toBeFocused();
  await app.shows({ h: 3 });
  await app.type("AAAA");
  await expect(app.id("feedback")).toHaveText("The answer is 5.");
  await expect(page.getByText("So at order 4 there is")).toBeVisible();
  await app.click("Hide it again");
  await expect(app.id("h")).toHaveCount(0);
  await page.getByLabel("Your guess").fill(" 5");
  await app.click("Check");
  await expect(app.id("feedback")).toHaveText("✓ Right. The answer is 5.");
});

test("every lesson can be read to its end, whatever the word, and opens its full view", async ({
  app,
  page,
}) => {
  test.slow();
  for (const lesson of LESSONS) {
    await app.open(`#/learn?lesson=${lesson}`);
    expect(await revealLesson(page)).toBeGreaterThan(0);
    await expect(page.locator(".lesson")).not.toContainText(/[{}$`]|(?<!\))\*/);
    await expect(app.id("error")).toHaveCount(0);
    const hasWord = !["longest", "languages"].includes(lesson);
    for (const word of hasWord ? ["", "a^99999999999999 b", "abc", "ba"] : []) {
      await app.type(word);
      await revealLesson(page);
      await expect(app.id("u-input")).toHaveValue(word);
    }
    await page.getByRole("button", { name: /Open this in/ }).click();
    await expect(page.locator(".lesson")).toHaveCount(0);
    if (hasWord) await expect(app.id("u-input")).toHaveValue("ba");
  }
});

test("a lesson's word is in the link, keeps the caret, and leaves the other views' word alone", async ({
  app,
  page,
}) => {
  await useReleasedLessons(page);
  await app.open("#/learn?u=XYZ");
  await app.id("u-input").press("End");
  await page.keyboard.type("^2B");
  await expect(app.id("u-input")).toHaveValue("BANANA^2B");
  await expect(prediction(app)).toContainText("Is NAB a subword of BANANAAB?");
  await expect(page).toHaveURL(/2B.*NAB/);
  await page.reload();
  await app.click("Yes");
  await expect(app.id("feedback").first()).toContainText("Right");
  await expect(page).toHaveURL(/step=1/);
  await page.getByRole("link", { name: /^Next/ }).click();
  await expect(page.getByRole("heading", { name: "Telling words apart" })).toBeFocused();
  await expect(app.id("feedback")).toBeEmpty();
  await page.goBack();
  await expect(app.id("feedback").first()).toHaveText("✓ Right. The answer is yes.");
  await expect(app.id("u-input")).toHaveValue("BANANA^2B");
  await app.view("Word");
  await expect(app.id("u-input")).toHaveValue("XYZ");
});

test("a link with an unfinished word, or an unknown lesson, can be mended", async ({
  app,
  page,
}) => {
  await useReleasedLessons(page);
  await app.open("#/learn?lesson=table&with=u%3Da%5E");
  await expect(app.id("error")).toContainText("exponent");
  await app.type("a^3");
  await expect(prediction(app)).toContainText("Add another a after aaa");
  await app.open("#/learn?lesson=nowhere");
  await expect(app.id("error")).toContainText("not here");
  await expect(prediction(app)).toContainText("BANANA");
});

test("a teacher's edited lessons are used as text, in any encoding, and a mistake is located", async ({
  app,
  page,
}) => {
  const own =
    "# mine: Leçon <b>1</b>\r\n@start #/word?u=ABA\r\n@show u\r\n@predict Combien? {h}\r\n";
  let body;
  await page.route("**/lessons.txt", (route) => (body ? route.fulfill({ body }) : route.abort()));
  for (body of [
    Buffer.from(`\ufeff${own}`),
    Buffer.from(`\ufeff${own}`, "utf16le"),
    Buffer.from(own, "latin1"),
  ]) {
    await app.open("#/learn");
    await expect(page.locator(".lesson > h2")).toHaveText("Leçon <b>1</b>");
  }
  body = Buffer.from(`${own}\r\nIt is {hh}.`);
  await app.open("#/learn");
  await expect(app.id("lesson-error")).toHaveText("lessons.txt, line 6: there is no fact “hh”.");
  body = undefined;
  await app.open("#/learn");
  await expect(app.id("error")).toContainText("could not be loaded");
  app.faults.length = 0;
  body = Buffer.from(own);
  await app.click("Try again");
  await expect(prediction(app)).toContainText("Combien?");
});

test("exercises accept any right answer, and say what is wrong with another", async ({
  app,
  page,
}) => {
  await app.open("#/learn?lesson=exercises&level=2&seed=4");
  const answer = async (index, values, expected) => {
    const task = app.id("exercise").nth(index);
    for (const [at, value] of values.entries()) {
      const blank = task.locator(".entry").nth(at);
      await (typeof value === "string" ? blank.fill(value) : blank.selectOption(value));
    }
    await task.getByRole("button", { name: "Check" }).click();
    await expect(task.getByTestId("feedback")).toContainText(expected);
  };
  await expect(app.id("exercise").first()).toContainText("u = ABABAA and v = BABABB");
  await answer(0, ["ab"], "Both have AB");
  await answer(0, ["aaaa"], "it has 4 letters");
  await answer(0, ["a^3"], "Right");
  await answer(0, ["BBB"], "Right");
  await answer(1, ["2", "1", "1"], "Row A: no entry may pass that of C");
  await answer(1, ["1", "1", "1"], "Right");
  await answer(2, ["1"], "which has lost");
  await answer(2, ["7"], "Right");
  await answer(3, [{ index: 3 }], "block 2 is one");
  await answer(3, [{ index: 1 }, "2"], "Right");
  await answer(3, [{ index: 2 }, "4"], "Right");
  await answer(4, ["AAAAA"], "too short");
  await answer(4, ["AAABBBAAAA"], "Right");

  await app.view("Word");
  await page.goBack();
  await expect(app.id("exercise").first().locator(".entry")).toHaveValue("BBB");
  await app.click("New set");
  await expect(page).not.toHaveURL(/seed=4$/);
  await expect(app.id("exercise").first().locator(".entry")).toHaveValue("");
});

test("a set prints as a worksheet, with the key on a page of its own and never in the link", async ({
  app,
  page,
}) => {
  const pages = async () =>
    (await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g).length;
  await app.open("#/learn?lesson=exercises&level=3");
  await expect(app.id("exercise")).toHaveCount(5);
  expect(await pages()).toBe(1);
  await page.getByLabel("Add the answer key").check();
  await expect(page.locator(".answer-key li")).toHaveCount(5);
  expect(await pages()).toBe(2);
  await app.address("#/learn?lesson=exercises&level=3");
});

test("a list that is typed in a lesson opens in List", async ({ app, page }) => {
  await app.open("#/learn?lesson=complexity");
  await app.type("abba\nbaab\nabab");
  await page.getByRole("button", { name: /as a list/ }).click();
  await expect(page.getByRole("heading", { name: "3 words" })).toBeVisible();
});

test("a lesson says when its word was too long for the link", async ({ app }) => {
  await app.open("#/learn?lesson=complexity&with=uz%3D");
  await expect(app.id("error")).toContainText("u was too long");
});
