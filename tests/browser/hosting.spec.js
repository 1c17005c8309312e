import { execFileSync, spawnSync } from "node:child_process";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:http";
import { homedir, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync, unzipSync } from "fflate";
import { serve } from "../../scripts/static-server.js";
import { expect, test as base } from "./fixtures.js";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  elsewhere: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "piecewise-"));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
});

/** This link needs the worker. */
async function works(page, address) {
  await page.goto(`${address}#/blocks?u=(aab)^50000&step=99999`);
  await expect(page.getByTestId("blocks-rho")).toHaveAttribute("data-value", "50002");
  expect(
    await page.evaluate(async () => (await document.fonts.load("1em 'Piecewise Text'"))[0].status),
  ).toBe("loaded");
}

test("the archive works when unpacked elsewhere", async ({ page, elsewhere }) => {
  for (const [name, bytes] of Object.entries(
    unzipSync(readFileSync("package/piecewise-site.zip")),
  )) {
    mkdirSync(dirname(join(elsewhere, name)), { recursive: true });
    writeFileSync(join(elsewhere, name), bytes);
  }
  const site = await serve(join(elsewhere, "piecewise"));
  await works(page, site.url);
  site.close();
});

test("the single file works from a disk, offline", async ({ page, context, elsewhere }) => {
  const errors = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  copyFileSync("package/piecewise.html", join(elsewhere, "my copy.html"));
  await context.setOffline(true);
  await works(page, pathToFileURL(join(elsewhere, "my copy.html")).href);
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByRole("dialog")).toContainText("only for those who have the file");
  expect(errors).toEqual([]);
});

test("the page and its workers share one program, which is fetched once", async ({
  page,
  site,
}) => {
  const programs = [];
  page.on("request", (request) => request.url().endsWith(".wasm") && programs.push(request.url()));
  await works(page, site);
  expect([programs.length, page.workers().length]).toEqual([1, 1]);
});

/** The release's program, as it is served and as it is run. */
function program() {
  const name = readdirSync("dist").find((name) => name.endsWith(".wasm"));
  const served = readFileSync(join("dist", name));
  const unpack = () => execFileSync("xz", ["-d"], { input: served, maxBuffer: Infinity });
  return { served, run: name.endsWith(".xz.wasm") ? unpack() : served };
}

test("the release's program is packed smaller than a host's gzip would make it", () => {
  test.skip(Boolean(spawnSync("xz", ["--version"]).error), "it is packed only where there is xz");
  const { served, run } = program();
  expect(WebAssembly.validate(run)).toBe(true);
  expect(served.length).toBeLessThan(0.85 * gzipSync(run).length);
});

for (const [damage, spoil] of Object.entries({
  "cut short": (bytes) => bytes.subarray(0, bytes.length >> 1),
  garbled: (bytes) => bytes.fill(0, 5000, 9000),
  empty: () => "",
  "a login page": () => "<!doctype html><title>Log in</title>",
})) {
  test(`a program that is ${damage} is explained`, async ({ page, site }) => {
    await page.route("**/*.wasm", (route) => route.fulfill({ body: spoil(program().served) }));
    await page.goto(site);
    await expect(page.getByTestId("error")).toContainText(/could not be loaded.*damaged/);
  });
}

test("the release names no folder of the machine that built it", () => {
  const text = program().run.toString("latin1");
  expect(text.includes("src/app/")).toBe(true);
  const folders = [`${homedir()}/`, `${process.cwd()}/`, "registry/src"];
  expect(folders.filter((folder) => text.includes(folder))).toEqual([]);
});

test("the policy stops a script that is slipped into the page", async ({ page, site }) => {
  await page.goto(site);
  await page.evaluate(() =>
    document.body.append(
      Object.assign(document.createElement("script"), { text: "window.ran = true" }),
    ),
  );
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
});

test("a missing program, or no WebAssembly, is explained", async ({ page, site }) => {
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
  await page.goto(site);
  await expect(page.getByTestId("error")).toContainText("could not be loaded");
  await page.addInitScript(() => delete self.WebAssembly);
  await page.reload();
  await expect(page.getByTestId("error")).toContainText("needs WebAssembly");
});

test("a slow visit shows how much has arrived, and gives advice only once nothing does", async ({
  page,
  site,
}) => {
  // This host sends half the program, and the rest when it is told to.
  let sendRest;
  const host = createServer(async (request, response) => {
    const original = await fetch(site + request.url.slice(1));
    const body = Buffer.from(await original.arrayBuffer());
    response.writeHead(original.status, { "content-type": original.headers.get("content-type") });
    if (!request.url.endsWith(".wasm")) return response.end(body);
    response.write(body.subarray(0, body.length >> 1));
    sendRest = () => response.end(body.subarray(body.length >> 1));
  });
  await new Promise((resolve) => host.listen(0, "127.0.0.1", resolve));
  await page.goto(`http://127.0.0.1:${host.address().port}/`, { waitUntil: "commit" });
  await expect
    .poll(() => page.getByRole("progressbar").evaluate((bar) => bar.position))
    .toBeCloseTo(0.5, 1);
  await expect(page.locator("body")).not.toContainText(/connection/, { useInnerText: true });
  await expect(page.getByRole("status")).toContainText("Nothing has arrived", { timeout: 20_000 });
  sendRest();
  await expect(page.getByTestId("h")).toBeVisible();
  host.close().closeAllConnections();
});

for (const [lack, imitate] of Object.entries({
  SIMD: () => (WebAssembly.validate = (bytes) => !bytes.includes(123)),
  "streaming compilation": () => delete WebAssembly.compileStreaming,
})) {
  test(`a browser without ${lack} is told that it is too old`, async ({ page, site }) => {
    await page.addInitScript(imitate);
    await page.goto(site);
    await expect(page.getByTestId("error")).toContainText(/too old.*iOS 16\.4/);
  });
}

for (const [policy, need] of [
  ["script-src 'self'", "'wasm-unsafe-eval'"],
  ["style-src 'self'", "style-src-attr"],
  ["connect-src 'none'", "connect-src"],
]) {
  test(`a host's policy ${policy} is named as the cause`, async ({ page }) => {
    const site = await serve("dist", { headers: { "content-security-policy": policy } });
    await page.goto(site.url);
    await expect(page.getByTestId("error")).toContainText(
      new RegExp(`Content-Security-Policy.*${need}`),
    );
    site.close();
  });
}

for (const [folder, file] of [
  ["dist", ""],
  ["package", "piecewise.html"],
]) {
  test(`${folder} keeps its signs and styles on a host that claims Latin-1, and has its notices`, async ({
    page,
  }) => {
    const site = await serve(folder, { charset: "ISO-8859-1" });
    await works(page, site.url + file);
    const rules = await page.evaluate(() =>
      [...document.styleSheets]
        .flatMap((sheet) => [...sheet.cssRules].map((rule) => rule.cssText))
        .join(),
    );
    expect([rules.includes("→"), /[âÂ][†€·]/.test(rules)]).toEqual([true, false]);

    await page.locator("button.help").click();
    await expect(page.getByTestId("version")).toContainText(/^Piecewise \d+\.\d+\.\d+/);
    await expect(page.getByRole("link", { name: "Manual" })).toHaveCount(file ? 0 : 1);
    const [notices] = await Promise.all([
      page.waitForEvent("popup"),
      page.getByRole("link", { name: "Licence notices" }).click(),
    ]);
    for (const text of [
      "yew 0.",
      "WHATWG",
      "Project Nayuki",
      "xz-decompress",
      "SIL OPEN FONT LICENSE",
    ])
      await expect(notices.locator("body")).toContainText(text);
    site.close();
  });
}

test("Help leads to the manual, and the manual back to the app", async ({ page, site }) => {
  await page.goto(site);
  await page.locator("button.help").click();
  const [manual] = await Promise.all([
    page.waitForEvent("popup"),
    page.getByRole("link", { name: "Manual" }).click(),
  ]);
  await manual.getByRole("link", { name: "Teaching" }).click();
  await manual.getByRole("link", { name: "#/compare?u=SIMON" }).click();
  await expect(manual.getByTestId("v-input")).toHaveValue("STIMULATION");
});

test("a panic leaves a link that restores the word", async ({ page, site }) => {
  await page.goto(site);
  await page.getByTestId("h").waitFor();
  await page.evaluate(() => {
    Element.prototype.setAttribute = () => {
      throw new Error("broken");
    };
  });
  await page.getByTestId("u-input").fill("a+b c");
  await page.getByRole("link", { name: "Start again with your word" }).click();
  await expect(page.getByTestId("u-input")).toHaveValue("a+b c");
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the page says what it needs", async ({ page, site }) => {
    await page.goto(site);
    await expect(page.locator("body")).toContainText("needs JavaScript", { useInnerText: true });
  });
});
