import { expect, test } from "./fixtures.js";

const rows = (app) => app.id("list-table").locator("tbody tr:has(td)");

test("a file is a word, read with notation off, in any encoding", async ({ app, page }) => {
  const text = "(été)^2\r\n";
  for (const bytes of [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(text, "latin1"),
  ]) {
    await app.open();
    await app.file("prose.txt", bytes);
    await app.shows({ length: 7, h: 3 });
    await expect(app.id("u-input")).toHaveValue("(été)^2\n");
  }
  await expect(page.getByText("read as windows-1252")).toBeVisible();
});

test("FASTA is a word or a list, and a binary file is refused without loss", async ({
  app,
  page,
}) => {
  await app.open("#/word?u=abba");
  await app.file("picture.png", Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]));
  await expect(app.id("error")).toContainText("picture.png: This is a binary file");
  await app.shows({ length: 4 });
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File([">gene one\nACGT\nTG\n"], "one.fa"));
    return data;
  });
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await app.shows({ length: 6 });
  await expect(app.id("error")).toHaveCount(0);
  await app.file("two.fa", ">first\nACCA\n>second\nAC\nGT\n");
  await expect(rows(app)).toHaveText(["1ACCAfirst42321", "3ACGTsecond44211"]);
});

test("a list sorts, groups, reports bad rows and opens a word", async ({ app, page }) => {
  await app.open("#/list");
  await app.type("abab\n\na^\nbaba\na^5", "list");
  await expect(app.id("error")).toContainText("Line 3: The exponent is missing");
  await app.click("h");
  await app.click("h");
  await expect(rows(app).first()).toHaveText("5a^551651");
  await page.getByLabel("Group by").fill("2");
  await expect(page.getByRole("heading", { name: "3 words in 2 classes" })).toBeVisible();
  await app.click("baba");
  await app.shows({ h: 3 });
  await expect(app.id("u-input")).toHaveValue("baba");
});

test("the list's CSV is safe in a spreadsheet, and reads back", async ({ app }) => {
  await app.open("#/list?k=1");
  await app.type('=1+1\nété\na,"b\n(ab)^3\nε', "list");
  const csv = await app.download(app.id("list-csv"));
  expect(csv.toString().split("\r\n")).toEqual([
    "\ufeffword,length,letters,h,rho,normal_form",
    "ε,0,0,1,0,",
    "(ab)^3,6,2,4,3,ab",
    "été,3,2,3,2,té",
    "'=1+1,4,3,3,2,'+1=",
    '"a,""b",4,4,2,1,""",ab"',
    "",
  ]);
  await app.open("#/word?k=1");
  await app.file("again.csv", csv);
  await expect(rows(app)).toHaveCount(5);
  expect(await app.download(app.id("list-csv"))).toEqual(csv);
});

test("an unclear column is asked for", async ({ app, page }) => {
  await app.open();
  await app.file("marks.csv", "Week 3;\n\nname;code\nann;0110\nbob;10\n");
  await page.getByLabel("Which column has the words?").selectOption({ index: 2 });
  await expect(rows(app)).toHaveText(["4011042321", "51022211"]);
});

test("a million words are taken, with progress and a way to cancel, and too many are refused", async ({
  app,
  page,
}) => {
  test.slow();
  await app.open("#/list");
  await app.file(
    "words.txt",
    Array.from({ length: 1_000_000 }, (_, n) => n.toString(2)).join("\n"),
  );
  await expect(page.getByRole("progressbar")).toHaveAttribute("value");
  await app.click("Cancel");
  await app.click("Start again");
  await expect(page.getByRole("heading", { name: "1,000,000 words" })).toBeVisible({
    timeout: 120_000,
  });
  await app.file("words.txt", "a\n".repeat(2_000_001));
  await expect(app.id("error")).toContainText("the limit is 2,000,000");
});

test("the menu generates words, and all words into the list", async ({ app, page }) => {
  await app.open();
  await app.click("Generate");
  await page.getByLabel("Kind").selectOption("Zimin");
  await page.getByLabel("Order").fill("99");
  await expect(app.id("error")).toContainText("about 10^30 letters");
  await page.getByLabel("Order").fill("3");
  await app.click("Make it");
  await expect(app.id("u-input")).toHaveValue("abacaba");
  await app.click("Generate");
  await page.getByLabel("Length", { exact: true }).fill("1000000");
  await app.click("Make it");
  await app.address("#/word?u=Fibonacci+word+of+1000000+letters&u-as=recipe");
  await page.reload();
  await app.shows({ length: 1_000_000 });
  await app.click("Generate");
  await page.getByLabel("Kind").selectOption("All words");
  await app.click("Make it");
  await page.getByLabel("Group by").fill("2");
  await expect(page.getByRole("heading", { name: "63 words in 16 classes" })).toBeVisible();
});
