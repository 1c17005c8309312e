// Every test runs on the release build, served under a sub-path, and fails if the page throws or
// asks another origin for anything.
import { readFile } from "node:fs/promises";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/static-server.js";

export { expect };

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const site = await serve(process.env.DIST ?? "dist");
      await use(site.url);
      site.close();
    },
    { scope: "worker" },
  ],

  app: async ({ page, site }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      // A debug build listens for Trunk, which is not there.
      if (message.type() === "error" && !message.text().includes("/trunk/ws"))
        faults.push(message.text());
    });
    page.on("request", (request) => {
      if (!request.url().startsWith(site) && !/^(blob|data):/.test(request.url()))
        faults.push(request.url());
    });
    const id = (name) => page.getByTestId(name);
    await use({
      id,
      page,
      faults,
      open: async (fragment = "") => {
        await page.goto("about:blank");
        await page.goto(site + fragment);
        await page.locator("main").waitFor();
      },
      type: (text, field = "u") => id(`${field}-input`).fill(text),
      click: (name) => page.getByRole("button", { name, exact: true }).click(),
      sheet: page.locator(".sheet"),
      view: async (name) => {
        const tabs = page.getByRole("navigation", { name: "Views" });
        if (!(await tabs.isVisible())) await page.locator(".page-header summary").click();
        await tabs.getByRole("link", { name }).click();
      },
      cell: (table, i, letter) =>
        id(table).locator(`[data-i="${i}"]` + (letter ? `[data-letter="${letter}"]` : "")),
      shows: async (values) => {
        for (const [name, value] of Object.entries(values))
          await expect(id(name)).toHaveAttribute("data-value", `${value}`);
      },
      file: (name, content) =>
        id("file-input").setInputFiles({ name, mimeType: "", buffer: Buffer.from(content) }),
      download: async (button) => {
        const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
        return readFile(await download.path());
      },
      address: (fragment) => expect(page).toHaveURL(site + fragment),
    });
    expect(faults).toEqual([]);
  },
});
