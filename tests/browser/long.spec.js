import { deflateRawSync } from "node:zlib";
import { expect, test } from "./fixtures.js";

const paste = (app, unit, times) =>
  app.id("u-input").evaluate(
    (field, [unit, times]) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", unit.repeat(times));
      field.select();
      field.dispatchEvent(
        new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }),
      );
    },
    [unit, times],
  );

// A worker that is never given its requests stands for work that takes forever.
function stallWorkers() {
  const { postMessage, terminate } = Worker.prototype;
  Worker.prototype.postMessage = function (...all) {
    if (!window.stuck || all[0] instanceof WebAssembly.Module) postMessage.apply(this, all);
  };
  Worker.prototype.terminate = function () {
    window.stopped = true;
    terminate.call(this);
  };
  window.stuck = true;
}

test("exponents of a thousand digits are exact on any alphabet", async ({ app }) => {
  const n = 10n ** 999n;
  await app.open();
  await app.type(`a^${n} b^${n} c^${n} a^${n}`);
  await app.shows({ h: n + 2n, rho: n + 1n, length: 4n * n });
  await expect(app.id("sum-table").locator("[data-max]").first()).toBeVisible();
});

test("a huge paste stays out of the field, and Back brings it back", async ({ app, page }) => {
  await app.open();
  await paste(app, "abcde\n", 200_000);
  await app.shows({ length: 1_000_000, h: 200_001 });
  await expect(app.id("u-input")).toHaveValue("");
  await expect(page.getByText("sampled at 9 places")).toBeVisible();
  await app.view("Class");
  await page.getByRole("slider", { name: "The order k" }).fill("2");
  await app.shows({ "normal-form": "abcdeabcde" });
  await app.type("abba");
  await app.address("#/class?u=abba&k=2");
  await page.goBack();
  await app.shows({ "normal-form": "abcdeabcde" });
});

test("any position of 32 million letters can be reached", async ({ app, page }) => {
  await app.open("#/word?u=(ab)^15000000+c^2000000");
  await app.shows({ length: 32_000_000 });
  await expect(page.locator(".activity")).toHaveCount(0, { timeout: 60_000 });
  await page.getByLabel("Go to position").fill("12345678");
  await page.keyboard.press("Enter");
  await expect(app.cell("r-table", 12_345_678, "a")).toHaveText("6172839");
  await expect(app.cell("r-table", 12_345_678, "a")).toBeInViewport();
  await app.sheet.evaluate((grid) => (grid.scrollLeft = 1e9));
  await expect(app.cell("r-table", 32_000_000, "c")).toBeInViewport({ ratio: 0.9 });
  await app.click("Next maximum");
  await expect(app.id("r-table").locator(".selected")).toBeInViewport();
  const plot = page.getByRole("img", { name: /best sum/ });
  await plot.click({ position: { x: (await plot.boundingBox()).width * 0.97, y: 30 } });
  await expect(page).toHaveURL(/from=3[01]\d{6}$/);
  expect(await page.locator("[data-i]").count()).toBeLessThan(400);
});

test("65,536 distinct letters scroll downwards too", async ({ app }) => {
  await app.open();
  await app.type(
    Array.from({ length: 65_536 }, (_, i) => String.fromCodePoint(0xf0000 + i)).join(""),
  );
  await app.shows({ h: 2, length: 65_536 });
  await expect(app.id("tie")).toHaveText("1 of 4,295,032,832");
  await app.sheet.evaluate((grid) => (grid.scrollTop = 1e9));
  await expect(app.cell("sum-table", 0, String.fromCodePoint(0xfffff))).toHaveText("1");
});

test("long work shows progress, is never stale, and is cancelled by new input", async ({
  app,
  page,
}) => {
  await page.addInitScript(stallWorkers);
  await app.open("#/word?u=abba");
  await paste(app, "abc", 50_000);
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(app.id("h")).not.toHaveAttribute("data-value");
  await app.type("aaa");
  await app.shows({ h: 4 });
  await expect.poll(() => page.evaluate(() => window.stopped)).toBe(true);
  await page.evaluate(() => (window.stuck = false));
  await paste(app, "a", 150_000);
  await app.shows({ h: 150_001 });
});

test("work in the background shows its fraction, and can be cancelled and started again", async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    // While stuck, the worker for the plots gets a third of the way and no further.
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (parts, ...rest) {
      const isPlot = Array.isArray(parts) && new TextDecoder().decode(parts[0]).includes("plots");
      if (!window.stuck || !isPlot) return postMessage.call(this, parts, ...rest);
      setTimeout(() => this.dispatchEvent(new MessageEvent("message", { data: 1 / 3 })));
    };
    window.stuck = true;
  });
  await app.open("#/word?u=(abc)^100000");
  await app.shows({ h: 100_001 });
  await expect(page.getByRole("progressbar")).toHaveAttribute("value", "33");
  await app.click("Cancel");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await app.shows({ h: 100_001 });
  await page.evaluate(() => (window.stuck = false));
  await app.click("Start again");
  await expect(page.getByText("sampled at 9 places")).toBeVisible();
  await expect(page.getByRole("img", { name: /up to its maximum 100000/ })).toBeVisible();
});

test("a long search says how far it has come", async ({ app, page }) => {
  await page.addInitScript(() => {
    window.fractions = new Set();
    const look = () => window.fractions.add(document.querySelector("progress[value]")?.value);
    new MutationObserver(look).observe(document, {
      subtree: true,
      childList: true,
      attributes: true,
    });
  });
  await app.open("#/class?u=(abc)^2000000&k=2");
  await app.shows({ "normal-form": "abcabc" });
  expect(await page.evaluate(() => window.fractions.size)).toBeGreaterThan(5);
});

test("a long paste beyond ASCII arrives whole", async ({ app }) => {
  await app.open();
  await paste(app, "aé字😀", 50_000);
  await app.shows({ length: 200_000, h: 50_001 });
});

test("a worker that dies is reported, and the word is kept", async ({ app, page }) => {
  await page.addInitScript(() => {
    const dying = URL.createObjectURL(
      new Blob(["self.onmessage = () => { throw new Error('dying') }"]),
    );
    self.Worker = class extends Worker {
      constructor() {
        super(dying);
      }
    };
  });
  await app.open("#/blocks?u=(aab)^50000");
  await expect(app.id("error")).toContainText("The background worker stopped");
  await expect(app.id("u-input")).toHaveValue("(aab)^50000");
});

test("a worker that could not be started can be tried again", async ({ app, page }) => {
  await page.addInitScript(() => {
    [self.RealWorker, self.Worker] = [Worker, undefined];
  });
  await app.open("#/blocks?u=(aab)^50000");
  await expect(app.id("error")).toBeVisible();
  await expect(page.locator(".activity")).toHaveCount(0);
  await page.evaluate(() => (self.Worker = self.RealWorker));
  await app.click("Try again");
  await expect(page.locator(".player")).toContainText("Step 0 of 50,001");
});

test("the block player works with 100,000 blocks", async ({ app, page }) => {
  await app.open("#/blocks?u=(aab)^50000&step=25000");
  await app.id("step-next").click();
  await expect(page.locator(".reason")).toContainText("ρ(u25000) = ρ(u25001)");
  await app.id("step-last").click();
  await app.shows({ "blocks-rho": 50_002 });
  expect(await page.locator(".block").count()).toBeLessThan(600);
});

test("what passes the limits is refused", async ({ app }) => {
  await app.open();
  await app.type("(".repeat(4) + "ab" + `)^${"9".repeat(1500)} c`.repeat(4));
  await expect(app.id("error")).toContainText("5,000 digits");
  await app.open(
    `#/word?uz=${deflateRawSync(Buffer.alloc(200_000_000, "a")).toString("base64url")}`,
  );
  await expect(app.id("error")).toContainText("passes the limit of 4 MB");
  await app.open("#/compare?u=a^99999999999");
  await expect(app.id("error")).toContainText("the limit for that is 33 million letters");
});

test("row labels stay in sight at the far end of a grid", async ({ app }) => {
  for (const length of [500, 1_000_000]) {
    await app.open(`#/word?u=(ab)^${length / 2}&from=${length}`);
    await app.id("r-table").scrollIntoViewIfNeeded();
    await expect(app.cell("r-table", length, "b")).toBeInViewport();
    await expect(app.id("r-table").getByRole("rowheader").first()).toBeInViewport({ ratio: 0.99 });
  }
});

test("on a slow phone the values change in the same task as the field", async ({ app, page }) => {
  await app.open("#/word?u=s");
  await app.shows({ length: 1 });
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 20 });
  // The input event reaches the window after the page's own listener, and after its microtasks.
  await page.evaluate(() => {
    self.seen = [];
    addEventListener("input", ({ target }) => {
      const shown = document.querySelector("[data-testid=length]").dataset.value;
      self.seen.push(target.value.length - shown);
    });
  });
  await app.id("u-input").press("End");
  await page.keyboard.type("qqprqprssss");
  expect(await page.evaluate(() => self.seen)).toEqual(Array(11).fill(0));
});

test("starting again asks every question that was cancelled", async ({ app, page }) => {
  await page.addInitScript(stallWorkers);
  await app.open("#/word?u=(abc)^50000");
  await app.click("Cancel");
  await page.evaluate(() => (window.stuck = false));
  await app.click("Start again");
  await app.shows({ h: 50_001 });
  await expect(page.locator(".stale, .activity")).toHaveCount(0);
});

test("a text that outgrows its field is not lost to the next key", async ({ app, page }) => {
  await app.open("#/word?u=");
  await app.type("яд".repeat(30_000));
  await app.shows({ length: 60_000 });
  await page.keyboard.press("a");
  await app.address("#/word?u=a");
  await page.goBack();
  await app.shows({ length: 60_000 });
});

test("an embedded page opens its long word in a tab of its own", async ({ app, page }) => {
  await app.open("#/word?embed=1");
  await paste(app, "abc", 50_000);
  await app.shows({ length: 150_000 });
  const [tab] = await Promise.all([
    page.context().waitForEvent("page"),
    page.getByRole("link", { name: "Open in Piecewise" }).click(),
  ]);
  await expect(tab.getByTestId("length")).toHaveAttribute("data-value", "150000");
});
