import { expect, test } from "../fixtures.js";
import { LESSONS, settle, useReleasedLessons } from "../places.js";

/** Runs in the page. Waits until the slide has stopped changing, and says what is on it and what does not fit. */
async function look() {
  const describe = () => {
    const slide = document.querySelector(".slide");
    const isSeen = (element) =>
      element.checkVisibility({ visibilityProperty: true }) && !element.closest(".unseen");
    const seen = [...slide.querySelectorAll("*:not(svg *)")].filter(isSeen);
    const scrolls = (element) =>
      /auto|scroll/.test(getComputedStyle(element).overflowX) &&
      !element.matches("textarea, input") &&
      (element.scrollWidth > element.clientWidth + 1 ||
        element.scrollHeight > element.clientHeight + 1);
    const foot = slide.querySelector(".slide-foot").getBoundingClientRect().top;
    const sticksOut = (element) => {
      const { right, bottom } = element.getBoundingClientRect();
      return (
        element.closest(".slide-body") &&
        !element.closest(".sheet") &&
        (right > innerWidth + 1 || bottom > foot + 1)
      );
    };
    const faults = seen.filter(
      (element) => scrolls(element) || sticksOut(element) || element.matches("[data-testid=error]"),
    );
    const page = document.documentElement;
    const sizes = (selector) =>
      seen
        .filter((element) => element.matches(selector))
        .map((element) =>
          Math.round(parseFloat(getComputedStyle(element).fontSize) * element.currentCSSZoom),
        );
    // What is only spoken comes after a pause, so it is left out.
    const spoken = [...slide.querySelectorAll("[data-testid=spoken]")];
    spoken.forEach((region) => (region.hidden = true));
    const shownText = slide.innerText;
    spoken.forEach((region) => (region.hidden = false));
    return {
      place: slide.dataset.value,
      isBusy: Boolean(document.querySelector(".activity, .slide .stale")),
      text: shownText.replace(/\s+/g, " "),
      sentences: sizes(".slide-text > *, .task > p"),
      captions: sizes("h2, .slide-figure p:not(.display, .equation, .fixed-inputs)"),
      fields: [...slide.querySelectorAll("textarea, input")].map((field) => field.value),
      drawings: [...slide.querySelectorAll("svg")].map((drawing) => drawing.innerHTML.length),
      sizes: [...slide.querySelectorAll(".fitted > *, .sheet-area")].map(
        (box) => box.style.cssText,
      ),
      faults: [...faults, ...(page.scrollHeight > innerHeight ? [page] : [])].map(
        (element) => `${element.localName}.${element.className}`,
      ),
    };
  };
  for (let last; ;) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 10)));
    const now = describe();
    if (now.place && !now.isBusy && JSON.stringify(now) === last) return now;
    last = JSON.stringify(now);
  }
}

/** Every screen from this one on, by one key. */
async function pressThrough(page, key) {
  const screens = [await page.evaluate(look)];
  for (;;) {
    await page.keyboard.press(key);
    const screen = await page.evaluate(look);
    if (screen.place === screens.at(-1).place) return screens;
    screens.push(screen);
  }
}

const misfits = (screens) =>
  screens
    .filter(({ faults }) => faults.length)
    .map(({ place, faults }) => `${place}: ${faults.slice(0, 3)}`);

for (const [width, height, on, back] of [
  [1366, 768, "PageDown", "PageUp"],
  [1920, 1080, "ArrowRight", "ArrowLeft"],
  [1080, 1920, "Space", "Shift+Space"],
  [800, 600, "ArrowDown", "ArrowUp"],
]) {
  test(`at ${width}×${height} every slide fits, and ${back} undoes ${on}`, async ({
    app,
    page,
  }) => {
    test.setTimeout(300_000);
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await app.open("#/learn?present=1");
    await app.id("slide").waitFor();
    const screens = await pressThrough(page, on);
    expect([...new Set(screens.map(({ place }) => place.split(" ")[0]))]).toEqual([
      ...LESSONS,
      "exercises",
    ]);
    expect(misfits(screens)).toEqual([]);
    const [size, ...others] = new Set(screens.flatMap(({ sentences }) => sentences));
    expect(others).toEqual([]);
    expect(Math.max(...screens.flatMap(({ captions }) => captions))).toBeLessThan(size);
    expect(await pressThrough(page, back)).toEqual(screens.toReversed());
  });
}

test("lessons in the first format are cut into slides that fit", async ({ app, page }) => {
  test.setTimeout(300_000);
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await useReleasedLessons(page);
  await app.open("#/learn?present=1");
  await app.id("slide").waitFor();
  const screens = await pressThrough(page, "PageDown");
  expect(misfits(screens)).toEqual([]);
  expect(screens.some(({ text }) => /Add the two tables.*r\(i.*ℓ\(i/s.test(text))).toBe(true);
});

test("a press reveals the answer in the figure, on the class's own word too", async ({
  app,
  page,
}) => {
  const cell = app.cell("r-table", 7, "B");
  await app.open("#/learn?lesson=table&slide=3&present=1");
  await expect(app.cell("r-table", 6, "B")).toHaveText("2");
  await expect(app.id("r-table").locator(".blank")).toHaveCount(3);
  await page.keyboard.press("PageDown");
  await expect(cell).toHaveText("3");
  await expect(app.id("feedback")).toHaveText("3");
  await app.type("BBBBBBB");
  await expect(app.id("feedback")).toHaveText("7");
  for (const key of ["PageDown", "PageUp"]) await page.keyboard.press(key);
  await expect(cell).toHaveText("7");
  await expect(page).toHaveURL(/slide=3&press=1&here=/);
  await page.reload();
  await expect(cell).toHaveText("7");
  await page.keyboard.press("r");
  await expect(app.id("u-input")).toHaveValue("ACCBABB");
});

test("a word typed in one lesson is there on coming back from the next", async ({ app, page }) => {
  await app.open("#/learn?lesson=vectors&slide=4&press=1&present=1");
  await app.type("AAAA");
  await page.keyboard.press("PageDown");
  await app.shows({ slide: "blocks 1 0" });
  await page.keyboard.press("PageUp");
  await expect(app.id("feedback")).toHaveText("4");
});

test("the overview, Back and a phone all reach the slide that a link names", async ({
  app,
  page,
}) => {
  await app.open("#/learn?present=1");
  await settle(page);
  await page.keyboard.press("o");
  await page.getByRole("link", { name: "Their sum gives h" }).click();
  await app.address("#/learn?lesson=table&slide=5&present=1");
  await page.keyboard.press("f");
  await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
  await page.keyboard.press("f");
  await page.goBack();
  await app.shows({ slide: "subwords 1 0" });
  await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(false);
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open("#/learn?lesson=table&slide=5&present=1");
  await expect(page.locator("h3", { hasText: "Their sum gives h" })).toBeInViewport();
  await expect(page.locator(".question-open")).toContainText("Add the tables");
});

test("an exercise's answer comes with the next press", async ({ app, page }) => {
  await app.open("#/learn?lesson=exercises&present=1");
  await app.shows({ slide: "exercises 1 0" });
  await expect(page.getByText("An answer.")).toBeHidden();
  await page.keyboard.press("PageDown");
  await expect(page.getByText("An answer.")).toBeVisible();
});

test("opening a slide in its view keeps the user's v and expression", async ({ app }) => {
  await app.open("#/learn?v=xy&l=z&lesson=vectors&present=1");
  await app.click("Open this in the Word view");
  await app.address("#/word?u=ABBACAB&measure=rho&present=1");
  await app.view("Compare");
  await app.address("#/compare?u=ABBACAB&v=xy&present=1");
  await app.view("Language");
  await app.address("#/language?l=z&present=1");
});
