import jsQR from "jsqr";
import { expect, test } from "./fixtures.js";

test("every format downloads, and letters stay text", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open(`#/word?notation=off&u=${encodeURIComponent("<&%<")}`);
  await app.click("Export");
  const get = (name) => app.download(page.getByRole("button", { name, exact: true }));
  const letters = await page.evaluate(
    (svg) =>
      [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map(
        (text) => text.textContent,
      ),
    (await get("SVG")).toString(),
  );
  expect(letters.slice(5, 10)).toEqual(["u", "<", "&", "%", "<"]);
  const png = await get("PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 960]);
  expect(JSON.parse(await get("JSON"))).toMatchObject({ word: ["<", "&", "%", "<"], h: 3, rho: 2 });
  expect((await get("CSV")).toString()).toContain("sum-vector,4,<,1,1\r\n");
  const document = (await get("Download LaTeX")).toString();
  await app.click("Copy LaTeX");
  await expect(page.getByText("Copied.")).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  const [snippet, version] = copied.split(/(?=% Made with Piecewise \d)/);
  expect(document).toContain(`\\begin{document}\n${snippet}\\end{document}\n${version}`);
});

test("a derivation exports, and a huge table is refused", async ({ app, page }) => {
  await app.open("#/blocks?u=AB^5ABABAB^7AB^4");
  await app.click("Export");
  const latex = await app.download(page.getByRole("button", { name: "Download LaTeX" }));
  expect(latex.toString()).toContain("\\fbox{$9$}");
  await app.open("#/word?u=(ab)^9000");
  await app.click("Export");
  await app.click("SVG");
  await expect(app.id("error")).toContainText("too large to export");
});

test("Share gives a code that scans, and a snippet that embeds", async ({ app, page, site }) => {
  await app.open("#/word?u=abba&measure=rho");
  await app.click("Share");
  const code = page.getByRole("img", { name: "QR code" });
  expect((await code.boundingBox()).height).toBeGreaterThan(550);
  const pixels = await page.evaluate(
    async (bytes) => {
      const context = new OffscreenCanvas(300, 300).getContext("2d");
      context.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0, 300, 300);
      return [...context.getImageData(0, 0, 300, 300).data];
    },
    [...(await code.screenshot())],
  );
  expect(jsQR(Uint8ClampedArray.from(pixels), 300, 300).data).toBe(
    `${site}#/word?u=abba&measure=rho`,
  );

  const snippet = await page.getByLabel("For a course page").inputValue();
  await page.route("**/course.html", (route) =>
    route.fulfill({ contentType: "text/html", body: `<link rel=icon href=data:,>${snippet}` }),
  );
  await page.goto(`${site}course.html`);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByTestId("rho")).toHaveAttribute("data-value", "2");
  await expect(frame.getByRole("navigation")).toHaveCount(0);
});

test("Share warns of a long link, and keeps it whole", async ({ app, page }) => {
  const word = Array.from({ length: 4000 }, (_, n) => ((n * n * 7919) % 10007).toString(36)).join(
    "",
  );
  await app.open();
  await app.type(word);
  await app.click("Share");
  await expect(page.getByRole("dialog")).toContainText("too long for a QR code");
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await app.open(link.slice(link.indexOf("#")));
  await expect(app.id("u-input")).toHaveValue(word);
});

test("printing drops the controls and fits a whole table", async ({ app, page }) => {
  await app.open("#/word?u=THEFULLWORKSOFWILLIAMSHAKESPEARE");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  await expect(app.id("sum-table").locator("[data-i]")).toHaveCount(33 * 15);
  await expect(page.getByRole("button")).toHaveCount(0);
});
