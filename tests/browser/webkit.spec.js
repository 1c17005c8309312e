// The main flows in the machine's WebKitGTK, the engine of Safari and of every browser on an
// iPhone. Playwright needs a patched build of it, so these speak WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createServer } from "node:net";

import { test as base, expect } from "./fixtures.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function miniBrowser() {
  const list = (folder) => readdirSync(folder).map((name) => `${folder}/${name}`);
  const folders = list("/usr/lib")
    .filter((folder) => folder.includes("-linux-"))
    .flatMap(list);
  return (
    process.env.WEBKIT ??
    `${folders.findLast((folder) => /\/webkit2?gtk-[\d.]+$/.test(folder))}/MiniBrowser`
  );
}

const test = base.extend({
  webkit: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const port = await freePort();
      const driver = spawn(
        "xvfb-run",
        ["-a", "-s", "-screen 0 1366x900x24", "WebKitWebDriver", `--port=${port}`],
        { detached: true, stdio: "ignore" },
      );
      const send = async (method, path, body) => {
        const response = await fetch(`http://127.0.0.1:${port}${path}`, {
          method,
          body: JSON.stringify(body),
        });
        const { value } = await response.json();
        if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
        return value;
      };
      try {
        await expect(() => send("GET", "/status")).toPass({ timeout: 30_000 });
        const options = { binary: miniBrowser(), args: ["--automation"] };
        const { sessionId } = await send("POST", "/session", {
          capabilities: {
            alwaysMatch: { "webkitgtk:browserOptions": options, timeouts: { implicit: 20_000 } },
          },
        });
        await use((path, body = {}) => send("POST", `/session/${sessionId}${path}`, body));
        await send("DELETE", `/session/${sessionId}`);
      } finally {
        process.kill(-driver.pid);
      }
    },
    { scope: "worker", timeout: 90_000 },
  ],

  tab: async ({ webkit, site }, use) => {
    const run = (script, ...args) =>
      webkit("/execute/sync", { script: `return (${script})(...arguments)`, args });
    const id = (name) => `[data-testid="${name}"]`;
    const find = async (value) =>
      `/element/${Object.values(await webkit("/element", { using: "css selector", value }))[0]}`;
    await use({
      run,
      open: async (fragment) => {
        await webkit("/url", { url: "about:blank" });
        await webkit("/url", { url: site + fragment });
        await find("main");
      },
      type: async (text, field = "u") => {
        await find(id(`${field}-input`));
        await run(
          (selector) => (
            document.querySelector(selector).focus(),
            document.querySelector(selector).select()
          ),
          id(`${field}-input`),
        );
        await webkit("/actions", {
          actions: [
            {
              type: "key",
              id: "keys",
              actions: [...text].flatMap((value) => [
                { type: "keyDown", value },
                { type: "keyUp", value },
              ]),
            },
          ],
        });
      },
      click: async (name) => webkit(`${await find(id(name))}/click`),
      shows: async (values) => {
        for (const [name, value] of Object.entries(values)) {
          await expect
            .poll(() =>
              run((selector) => document.querySelector(selector)?.dataset.value, id(name)),
            )
            .toBe(`${value}`);
        }
      },
    });
  },
});

test.describe.configure({ mode: "default" });

test("WebKit: typing, the sheet and the address", async ({ tab }) => {
  await tab.open("");
  await tab.shows({ h: 6, rho: 5 });
  await tab.type("caacbaba");
  await tab.shows({ h: 5, rho: 3 });
  await expect.poll(() => tab.run(() => location.hash)).toBe("#/word?u=caacbaba");
  const isInSight = () => {
    const { bottom, width } = document
      .querySelector("[data-testid=r-table] [data-i='8']")
      .getBoundingClientRect();
    return width > 0 && bottom < innerHeight;
  };
  expect(await tab.run(isInSight)).toBe(true);
});

test("WebKit: a long word in a worker, Blocks, Compare and a lesson", async ({ tab }) => {
  await tab.open("#/word?u=(abcde)^200000");
  await tab.shows({ h: 200_001 });
  await expect
    .poll(() => tab.run(() => document.querySelectorAll("[data-i]").length))
    .toBeGreaterThan(50);
  await tab.open("#/blocks?u=AB^5ABABAB^7AB^4");
  await tab.click("step-next");
  await tab.shows({ blocks: "1 5 1 1 1 7 1 4" });
  await tab.click("step-last");
  await tab.shows({ "blocks-rho": 12 });
  await tab.open("#/compare?u=abab");
  await tab.type("aabb", "v");
  await tab.shows({ delta: 1, distinguisher: "ba" });
  await tab.open("#/learn?lesson=complexity&step=1");
  await tab.shows({ h: 4 });
});
