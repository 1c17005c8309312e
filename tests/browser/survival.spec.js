// Crashes, deployments, frames and other things that browsers do.
import { readFile } from "node:fs/promises";

import { serve } from "../../scripts/static-server.js";
import { expect, test } from "./fixtures.js";

for (const [cause, sabotage] of Object.entries({
  "a panic while drawing": () => {
    Element.prototype.setAttribute = () => {
      throw "broken";
    };
    document.querySelector("[data-testid=tie] + button").click();
  },
  "an error that passes through the program": () => {
    Object.defineProperty(Node.prototype, "nodeValue", {
      set() {
        throw "broken";
      },
    });
    document.querySelector("[data-testid=tie] + button").click();
  },
})) {
  test(`after ${cause}, no value stands, and a long word comes back in the same state`, async ({
    app,
    page,
  }) => {
    await app.open("#/word?measure=rho");
    await app.file("long.txt", "abc".repeat(60_000));
    await app.shows({ length: 180_000 });
    await app.id("tie").waitFor();
    await page.evaluate(sabotage);
    await expect(app.id("error")).toContainText("had to stop");
    await expect(app.id("h")).toHaveCount(0);
    await page.getByRole("link", { name: "Start again" }).click();
    await app.shows({ length: 180_000 });
    await expect(page.getByRole("radio", { name: /Minimality/ })).toBeChecked();
    app.faults.length = 0;
  });
}

test("another script's errors do not stop the page", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    Promise.reject("a plain string");
    Promise.reject({ broken: true });
    const masked = Object.assign(new Error("masked"), {
      stack: "f@webkit-masked-url://hidden/:1:1",
    });
    setTimeout(() => {
      throw masked;
    });
    setTimeout(() => {
      throw new WebAssembly.RuntimeError("another module's");
    });
  });
  await expect.poll(() => app.faults.length).toBe(4);
  await app.type("CAACBABA");
  await app.shows({ h: 5 });
  app.faults.length = 0;
});

test("an open tab goes on when the site is gone", async ({ app, page }) => {
  await app.open();
  await page.waitForLoadState("networkidle");
  await page.route(/^http/, (route) => route.abort());
  await app.type("(abcde)^200000");
  await app.shows({ h: 200_001 });
  await expect(app.cell("r-table", 1, "a")).toHaveText("1");
  await app.view("Learn");
  await expect(app.id("prediction")).toBeVisible();
  app.faults.splice(0, Infinity, ...app.faults.filter((fault) => !fault.includes("ERR_FAILED")));
});

test("the program comes from the browser's cache, and a teacher's file is asked for again", async ({
  page,
}) => {
  const site = await serve(process.env.DIST ?? "dist", {
    headers: { "cache-control": "max-age=600" },
  });
  const count = (ending) => site.requests.filter((path) => path.endsWith(ending)).length;
  for (const visit of [1, 2]) {
    await page.goto("about:blank");
    await page.goto(site.url);
    await expect.poll(() => count("lessons.txt")).toBe(visit);
  }
  expect(site.requests.filter((path) => /piecewise-app.*wasm$/.test(path))).toHaveLength(1);
  site.close();
});

test("a damaged link is repaired, or its repair is offered", async ({ app, page }) => {
  await app.open("#/word?measure=rho&amp;u=abba");
  await app.shows({ h: 3 });
  await expect(page.getByText("has been repaired")).toBeVisible();
  await app.address("#/word?u=abba&measure=rho");
  await app.open("#/word?u=a%255E3b");
  await app.shows({ length: 6 });
  await app.id("suggestion").click();
  await app.shows({ length: 4, h: 4 });
});

test("every control follows Back and Forward", async ({ app, page }) => {
  await app.open("#/learn?lesson=exercises&level=2");
  await page.getByLabel("Level").selectOption({ index: 2 });
  await app.address("#/learn?lesson=exercises&level=3&seed=1");
  await page.goBack();
  await expect(page.getByLabel("Level")).toHaveValue("2, medium");
  await page.goForward();
  await expect(page.getByLabel("Level")).toHaveValue("3, hard");
});

test("an update of the address that is dropped in silence is made again", async ({ app, page }) => {
  await app.open("#/word?u=a");
  await page.evaluate(() => {
    history.pushState = history.replaceState = () => (self.dropped = true);
  });
  await app.type("abba");
  await page.waitForFunction(() => self.dropped);
  await page.evaluate(() => delete history.pushState && delete history.replaceState);
  await app.address("#/word?u=abba");
});

test("a copy begins inside its click, even if a worker makes the text", async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  // As strict as Safari.
  await page.addInitScript(() => {
    for (const name of self.Clipboard ? ["write", "writeText"] : []) {
      const write = Clipboard.prototype[name];
      Clipboard.prototype[name] = function (content) {
        return self.event?.type === "click"
          ? write.call(this, content)
          : Promise.reject(new DOMException("", "NotAllowedError"));
      };
    }
    document.execCommand = () => false;
  });
  await app.open("#/word?u=(abc)^400");
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await app.click("Share");
  await expect.poll(clipboard).toContain("#/word?u=");
  await app.click("Close");
  await app.click("Export");
  await app.click("Copy LaTeX");
  await expect(page.getByText("Copied.")).toBeVisible();
  expect(await clipboard()).toContain("h(u)=401");
});

async function embed(page, site, fragment, sandbox) {
  const frame = `<iframe sandbox="${sandbox}" src="${site}${fragment}" width=1200 height=700></iframe>`;
  const body = `<link rel=icon href=data:,>${frame}`;
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${site}course.html`);
  return page.frameLocator("iframe");
}

test("in a sandbox, an export claims no download, and offers other ways", async ({
  page,
  site,
}) => {
  const frame = await embed(page, site, "#/word?u=abba", "allow-scripts allow-same-origin");
  await frame.getByRole("button", { name: "Export" }).click();
  await frame.getByRole("button", { name: "CSV" }).click();
  await expect(frame.getByRole("dialog")).toContainText("If nothing was saved");
  await expect(frame.getByRole("link", { name: "tab of its own" })).toHaveAttribute(
    "href",
    "#/word?u=abba",
  );
  await frame.getByRole("button", { name: "Copy it instead" }).click();
  await expect(frame.getByText("Copied.")).toBeVisible();
});

test("the documented sandbox allows downloads, and one without an origin is named as the cause", async ({
  page,
  site,
}) => {
  const [, sandbox] = (await readFile("docs/hosting.md", "utf8")).match(/sandbox="(.*?)"/);
  const frame = await embed(page, site, "#/list", sandbox);
  await Promise.all([page.waitForEvent("download"), frame.getByTestId("list-csv").click()]);
  await expect((await embed(page, site, "", "allow-scripts")).getByTestId("error")).toContainText(
    "allow-same-origin",
  );
});

test("a worker that the host forbids is not blamed on the connection", async ({ page, site }) => {
  await page.route(site, async (route) => {
    const headers = { "content-type": "text/html", "content-security-policy": "worker-src 'none'" };
    await route.fulfill({ response: await route.fetch(), headers });
  });
  await page.goto(`${site}#/blocks?u=(aab)^50000`);
  await expect(page.getByTestId("error")).toContainText("would not start one");
});

test("switching the shortcuts off is remembered, in the released format", async ({ app, page }) => {
  await app.open();
  await app.click("Help");
  await page.getByLabel("Use the shortcuts").uncheck();
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual({
    "piecewise.1.shortcuts": "off",
  });
  await app.open();
  await page.keyboard.press("2");
  await app.click("Help");
  await expect(page.getByLabel("Use the shortcuts")).not.toBeChecked();
  await expect(app.id("h")).toHaveCount(1);
});
