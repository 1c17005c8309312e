import { expect, test } from "../fixtures.js";
import { FRENCH_LESSON, settle } from "../places.js";

const linkTo = (text) => `#/learn?source=${encodeURIComponent(text)}`;

/** Presses a button that copies a link, and gives that link. */
async function copied(page, name) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await page.getByRole("button", { name }).click();
  const read = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(read).toContain("#/learn");
  return read();
}

test("a lesson is written in the page, done on a phone, and handed in marked", async ({
  app,
  page,
  browser,
}) => {
  await app.open("#/learn");
  await page.getByText("Write your own").click();
  await app.id("lesson-input").fill(FRENCH_LESSON);
  await expect(app.id("slide")).toContainText("Deuxième exercice");
  await expect(app.id("lesson-error")).toHaveCount(0);
  const link = await copied(page, "Copy the students’ link");
  expect(link).toContain("sourcez=");

  const phone = await browser.newPage({ viewport: { width: 390, height: 844 } });
  await phone.goto(link);
  await expect(phone.getByTestId("lesson-origin")).toBeVisible();
  await expect(phone.locator(".lesson")).toHaveAttribute("lang", "fr");
  await phone.getByRole("button", { name: "Oui" }).click();
  await phone.getByLabel("Votre réponse").fill("bab");
  await phone.keyboard.press("Enter");
  await expect(phone.getByTestId("feedback").nth(1)).toContainText("Exact. La réponse est");
  const [first, second] = [0, 1].map((index) => phone.getByTestId("exercise").nth(index));
  await first.locator(".entry").fill("aaa");
  await first.getByRole("button", { name: "Vérifier" }).click();
  await expect(first.getByTestId("feedback")).toContainText("✓");
  for (const blank of await second.locator(".entry").all()) await blank.fill("9");
  expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  const answers = await copied(phone, "Copier mes réponses");
  await phone.close();

  await app.open(answers.slice(answers.indexOf("#")));
  await expect(app.id("exercise").getByTestId("feedback")).toContainText(["✓", "✗"]);
  await expect(app.id("feedback").first()).toContainText("Exact");
});

test("the editor names a mistake, inserts a figure, and keeps its draft and its file", async ({
  app,
  page,
}) => {
  await app.open("#/learn?edit=1");
  await app.id("lesson-input").fill("# Mine\n## One\nIt is {{hh}}.\n## Two\n$a*b*$");
  await expect(app.id("lesson-error")).toHaveText("Line 3: there is no fact “hh”.");
  await expect(app.id("slide")).toContainText("a*b*");
  await page.getByText("Figure", { exact: true }).click();
  await app.click("@show r-table");
  await expect(app.id("r-table")).toBeVisible();
  const text = await app.id("lesson-input").inputValue();
  await page.reload();
  await expect(app.id("lesson-input")).toHaveValue(text);
  await app.open("#/learn?edit=1");
  await expect(app.id("lesson-input")).toHaveValue(text);
  expect(`${await app.download(page.getByRole("button", { name: "Save" }))}`).toBe(text);

  await app.file("lessons.txt", "# old: Old\n@start #/word?u=ABA\n@slide One\nIt is {h}.");
  await expect(app.id("lesson-input")).toHaveValue(/@set u = ABA[^]*## One\nIt is \{\{h\}\}\./);
});

test("any screen is added as a slide", async ({ app }) => {
  await app.open("#/blocks?u=AABABB");
  await app.click("Share");
  await app.click("Add it to my lesson as a slide");
  await expect(app.id("lesson-input")).toHaveValue(/@set u = AABABB/);
  await expect(app.id("slide").getByTestId("blocks")).toBeVisible();
});

test("a stranger's lesson stays text, and in a frame leads to no other view", async ({
  app,
  page,
}) => {
  const text =
    "# A\n## B\n<img src=x> [notes](https://example.org/a)\n\n@show r-table\n## C\n![x](https://example.org/x.png)";
  await app.open(`${linkTo(text)}&embed=1`);
  await settle(page);
  await expect(page.locator(".lesson")).toContainText("<img src=x>");
  await expect(page.locator(".lesson")).toContainText("example.org");
  await expect(page.locator("img")).toHaveCount(0);
  await expect(app.id("lesson-error")).toContainText("loads nothing");
  await expect(page.getByRole("button", { name: /Open this/ })).toHaveCount(0);
  await expect(page.locator("a[href*='#/']:not([href*='#/learn'])")).toHaveCount(0);

  await app.open(linkTo(`# A\n${"## B\n".repeat(3000)}`));
  await expect(app.id("error")).toContainText("limit");
});

test("the faces for accents are fetched only for a lesson that has them", async ({ app, page }) => {
  const fonts = [];
  page.on("request", (request) => fonts.push(...(request.url().match(/\w+(?=\.woff2)/) ?? [])));
  await app.open("#/word");
  await settle(page);
  expect(fonts.toSorted()).toEqual(["bold", "greek", "italic", "math", "mono", "text"]);
  await app.open(linkTo(FRENCH_LESSON));
  await expect.poll(() => fonts).toContain("bold_accents");
});
