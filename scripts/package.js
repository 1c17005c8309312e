// Writes dist/ as an archive, and as one HTML file that works from a disk.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { zipSync } from "fflate";

/** @param {string} name */
const read = (name) => readFileSync(`dist/${name.replace(/^\.\//, "")}`);

/**
 * A file's text for use inside another, where its byte-order mark would be a character.
 * @param {string} name
 */
const readText = (name) => new TextDecoder().decode(read(name));

/**
 * Like `replace`, but a page that no longer matches is an error rather than a broken file.
 * @param {string} page
 * @param {RegExp} pattern
 * @param {(match: string, ...groups: string[]) => string} replacement
 */
function rewrite(page, pattern, replacement) {
  if (!page.match(pattern)) throw new Error(`dist/ has nothing that matches ${pattern}`);
  return page.replace(pattern, replacement);
}

function singleFile() {
  /** @type {Record<string, string[]>} */
  const hashes = { script: [], style: [] };
  /** @type {(tag: string, attributes: string, text: string) => string} */
  const inline = (tag, attributes, text) => {
    if (text.includes(`</${tag}`)) throw new Error(`an inlined ${tag} would end early`);
    hashes[tag].push(`'sha256-${createHash("sha256").update(text).digest("base64")}'`);
    return `<${tag}${attributes}>${text}</${tag}>`;
  };
  /** @param {string} name */
  const carry = (name) =>
    `<script type="application/octet-stream" data-file="${name}">${read(name).toString("base64")}</script>`;
  /** @param {string} css */
  const withFonts = (css) =>
    css.replace(
      /fonts\/\w+\.woff2/g,
      (font) => `data:font/woff2;base64,${read(font).toString("base64")}`,
    );

  let page = read("index.html").toString();
  page = rewrite(page, /<link [^>]*?rel="?preload[^>]*>/g, () => "");
  page = rewrite(page, /<link [^>]*?href="?([^" >]+\.css)[^>]*>/g, (_, name) =>
    inline("style", "", withFonts(readText(name))),
  );

  page = rewrite(
    page,
    /<script ([^>]*?src="?([^" >]+)[^>]*)><\/script>/g,
    (_, attributes, name) => {
      const wasm = attributes.match(/data-wasm="?([^" >]+)/)?.[1];
      const files = wasm ? [wasm, "lessons.txt", "symbols.txt", "notices.txt"] : [];
      return (
        files.map(carry).join("") +
        inline(
          "script",
          wasm ? ` id="bindings" data-wasm="${wasm}" data-size="${read(wasm).length}"` : "",
          readText(name),
        )
      );
    },
  );
  page = rewrite(
    page,
    /(script|style|font|connect)-src 'self'/g,
    (_, kind) => `${kind}-src ${hashes[kind]?.join(" ") ?? "data:"}`,
  );
  return page;
}

const names = readdirSync("dist", { recursive: true, encoding: "utf8" }).filter((name) =>
  statSync(`dist/${name}`).isFile(),
);
mkdirSync("package", { recursive: true });
writeFileSync(
  "package/piecewise-site.zip",
  zipSync(Object.fromEntries(names.map((name) => [`piecewise/${name}`, read(name)]))),
);
writeFileSync("package/piecewise.html", singleFile());
console.log("Wrote package/piecewise-site.zip and package/piecewise.html");
