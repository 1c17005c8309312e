import { readFile } from "node:fs/promises";
import { expect, test } from "./fixtures.js";

test("a link restores word, measure, selection and step", async ({ app, page }) => {
  await app.open();
  await app.type("CAACBABA");
  await page.getByRole("radio", { name: /Minimality/ }).check();
  await app.click("Next");
  const heading = await page.locator(".maximum h2").textContent();
  await page.getByRole("button", { name: "Build it step by step" }).first().click();
  await app.id("step-next").click();
  await expect(page).toHaveURL(/#\/word\?u=CAACBABA&measure=rho&at=\d&build=vector&step=1$/);
  await page.reload();

  await expect(page.locator(".player")).toContainText("Step 1 of 8");
  await expect(app.id("stack")).toBeVisible();
  await app.click("Close the player");
  await expect(page.locator(".maximum h2")).toHaveText(heading);
});

test("awkward characters survive the link, which never ends in punctuation", async ({
  app,
  page,
}) => {
  await app.open();
  for (const text of ["a+b %41#&é😀.", "(ab)", "a*"]) {
    const before = page.url();
    await app.type(text);
    await expect(page).not.toHaveURL(before);
    expect(page.url()).toMatch(/[A-Za-z0-9]$/);
    await page.reload();
    await expect(app.id("u-input")).toHaveValue(text);
  }
});

test("Back undoes a run of typing or a change of view, and Forward redoes it", async ({
  app,
  page,
}) => {
  await app.open("#/word?u=ab");
  await app.id("u-input").press("End");
  await page.keyboard.type("baab", { delay: 200 });
  await app.view("Blocks");
  await app.address("#/blocks?u=abbaab");
  await page.goBack();
  await app.shows({ length: 6 });
  await page.goBack();
  await expect(app.id("u-input")).toHaveValue("ab");
  await page.goForward();
  await expect(app.id("u-input")).toHaveValue("abbaab");
});

test("a link pasted into an open tab takes effect", async ({ app, page, site }) => {
  await app.open();
  await page.goto(`${site}#/blocks?u=aab`);
  await app.shows({ blocks: "2 1" });
});

test("a damaged link keeps what can be read and names the rest", async ({ app }) => {
  await app.open("#/word?u=abba%C3&step=x&later=1");
  await app.shows({ h: 3 });
  await expect(app.id("error")).toContainText(
    "part of u is cut off or garbled; “x” is no value for step",
  );
  await app.click("Dismiss");
  await expect(app.id("error")).toHaveCount(0);
});

test("history updates are few, and a refusal loses neither page nor link", async ({
  app,
  page,
  context,
  site,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("#/word?u=");
  await page.evaluate(() => {
    const replace = history.replaceState.bind(history);
    window.updates = [];
    history.replaceState = (...all) => {
      if (window.refuse) throw new DOMException("too many updates", "SecurityError");
      window.updates.push(performance.now());
      replace(...all);
    };
  });
  await app.id("u-input").pressSequentially("ab".repeat(30), { delay: 20 });
  await app.address(`#/word?u=${"ab".repeat(30)}`);
  const updates = await page.evaluate(() => window.updates);
  expect(updates.length).toBeGreaterThan(1);
  updates.slice(1).forEach((time, index) => expect(time - updates[index]).toBeGreaterThan(300));

  await page.evaluate(() => (window.refuse = true));
  await app.type("xyz");
  await app.click("Share");
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toBe(`${site}#/word?u=xyz`);
  await page.evaluate(() => (window.refuse = false));
  await app.address("#/word?u=xyz");
});

test("copying works without navigator.clipboard, and the page without storage", async ({
  app,
  page,
  site,
}) => {
  await page.addInitScript(() => {
    delete Navigator.prototype.clipboard;
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get: () => {
          throw new DOMException("blocked", "SecurityError");
        },
      });
    }
  });
  await app.open("#/word?u=abba");
  await app.click("Share");
  await expect(page.getByText("Link copied")).toBeVisible();
  await app.click("Close");
  await app.type("");
  await app.id("u-input").press("Control+v");
  await expect(app.id("u-input")).toHaveValue(`${site}#/word?u=abba`);
});

test("the links of the teachers' guide open without complaint, each on its part", async ({
  app,
  page,
}) => {
  const links = (await readFile("docs/teaching.md", "utf8")).match(/(?<=`)#\/\S+(?=`)/g);
  expect(links.length).toBeGreaterThan(8);
  expect(links.filter((link) => link.includes("show=")).length).toBeGreaterThan(2);
  for (const link of links) {
    await app.open(link);
    await expect(
      page
        .locator(
          ".fold, .word-layout, .reduction, .prediction, .decision, .paper, .task, .lengths, .question, .slide, [data-slide]",
        )
        .last(),
    ).toBeVisible();
    await expect(app.id("error")).toHaveCount(0);
    const part = link.match(/show=(\w+)/)?.[1];
    if (part) await expect(page.locator(`[data-part=${part}] h2`)).toBeInViewport();
  }
});

test("Share makes a link that opens on a part", async ({ app, page }) => {
  await app.open("#/compare?u=ABABBA&v=BAABAB");
  await app.click("Share");
  await page.getByLabel("Opens on").selectOption("A common superword");
  await expect(page.getByLabel("Link", { exact: true })).toHaveValue(/show=superword/);
  await app.open("#/compare?u=AB&v=BA&k=1&show=superword");
  await app.shows({ superword: "BAB" });
  await expect(app.id("superword")).toBeInViewport();
});
