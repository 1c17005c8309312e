// The presenter's keys, wherever the focus is.
import { expect, test } from "./fixtures.js";
import { settle } from "./places.js";

const isFullScreen = (page) =>
  expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement)));

test("next and back work from a menu, a number field, a dialog and the button that closed it", async ({
  app,
  page,
}) => {
  await app.open("#/learn?lesson=exercises&present=1");
  await page.getByLabel("Level").focus();
  await page.keyboard.press("PageDown");
  await app.shows({ slide: "exercises 1 1" });
  await page.keyboard.press("ArrowLeft");
  await app.shows({ slide: "exercises 1 0" });
  await expect(page.getByLabel("Level")).toHaveValue("1, easy");
  await page.getByLabel("Set").focus();
  await page.keyboard.press("Escape");
  await expect(page.getByLabel("Set")).not.toBeFocused();
  await app.click("Help");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Space");
  await app.shows({ slide: "exercises 1 1" });
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await app.click("Help");
  await page.keyboard.press("PageDown");
  await app.shows({ slide: "exercises 2 0" });
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.keyboard.press("End");
  await app.shows({ slide: "exercises 5 0" });
  await page.keyboard.press("Home");
  await app.shows({ slide: "exercises 1 0" });
});

test("a field keeps the keys that type, and a control that Tab reached keeps its own", async ({
  app,
  page,
}) => {
  await app.open("#/learn?lesson=subwords&present=1");
  await app.type("");
  await page.keyboard.type("b b.");
  await expect(app.id("u-input")).toHaveValue("b b.");
  await page.getByRole("button", { name: "Exit" }).focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  await expect(page.getByRole("dialog")).toBeVisible();
  await app.shows({ slide: "subwords 1 0" });
});

test("a remote starts, blanks, reveals and stops", async ({ app, page }) => {
  for (const [view, id] of [
    ["compare", "delta"],
    ["language", "language-h"],
  ]) {
    await app.open(`#/${view}?hide=1`);
    await page.keyboard.press("F5");
    await isFullScreen(page).toBe(true);
    for (const key of [".", "b"]) {
      await page.keyboard.press(key);
      await expect(app.id("blank")).toBeVisible();
      await page.keyboard.press("ArrowRight");
      await expect(app.id("blank")).toHaveCount(0);
    }
    await expect(app.id(id)).toHaveCount(0);
    await page.keyboard.press("ArrowRight");
    await expect(app.id(id)).toBeVisible();
    await page.keyboard.press("ArrowLeft");
    await expect(app.id(id)).toHaveCount(0);
    await page.keyboard.press("Escape");
    await app.address(`#/${view}?hide=1`);
    await isFullScreen(page).toBe(false);
  }
});

test("a resting mouse leaves the explanation to the step, and a screen reader hears both", async ({
  app,
  page,
}) => {
  await app.open("#/learn?lesson=table&slide=2&press=3&present=1");
  await app.cell("r-table", 1, "A").hover();
  await page.keyboard.press("PageDown");
  await expect(page.locator("[aria-live=polite]", { hasText: "Read A" })).toBeVisible();
  await expect(page.getByRole("status").first()).toHaveText("Slide 2 of 5: The r-table");
});

test("shortcuts go by the key's place on other layouts", async ({ app, page }) => {
  const session = await page.context().newCDPSession(page);
  const press = (key, code) =>
    session.send("Input.dispatchKeyEvent", { type: "keyDown", key, code });
  await app.open("#/word?u=AB");
  await press("é", "Digit2");
  await press("π", "KeyP");
  await app.address("#/blocks?u=AB&present=1");
  await press("и", "KeyB");
  await expect(app.id("blank")).toBeVisible();
});

test.describe("on a touch screen", () => {
  test.use({ hasTouch: true });

  test("a swipe goes on and back, but not one that goes down", async ({ app, page }) => {
    const session = await page.context().newCDPSession(page);
    const swipe = async (dx, dy) => {
      const touch = (type, ...touchPoints) =>
        session.send("Input.dispatchTouchEvent", { type, touchPoints });
      await touch("touchStart", { x: 600, y: 300 });
      await touch("touchMove", { x: 600 + dx, y: 300 + dy });
      await touch("touchEnd");
    };
    await app.open("#/learn?lesson=subwords&present=1");
    await settle(page);
    for (const [dx, dy, slide] of [
      [-200, 10, "2 0"],
      [-90, 200, "2 0"],
      [200, 0, "1 0"],
    ]) {
      await swipe(dx, dy);
      await app.shows({ slide: `subwords ${slide}` });
    }
  });
});

test("full screen works in the snippet's frame, and has no button in a frame that denies it", async ({
  app,
  page,
  site,
}) => {
  await app.open("#/learn?lesson=subwords&present=1");
  await app.click("Share");
  const snippet = await page.getByLabel("For a course page").inputValue();
  const denying = snippet.replace(/allow="[^"]*"/, `allow="fullscreen 'none'"`);
  await page.route("**/course.html", (route) =>
    route.fulfill({ contentType: "text/html", body: snippet + denying }),
  );
  await page.goto(`${site}course.html`);
  const [own, other] = [0, 1].map((index) => page.frameLocator("iframe").nth(index));
  await expect(other.getByTestId("slide")).toBeVisible();
  await expect(other.getByRole("button", { name: "Full screen" })).toHaveCount(0);
  await own.getByRole("button", { name: "Full screen" }).click();
  await isFullScreen(page).toBe(true);
  expect(snippet).toMatch(/allow="[^"]*fullscreen/);
});
