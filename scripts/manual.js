// Renders the manual into the site, so that whoever has its address can read it.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Marked } from "marked";

/**
 * The anchor that GitHub gives a heading, which the pages' links rely on.
 * @param {string} heading
 */
const anchor = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");

/** @param {string} text */
const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/**
 * One page, with the anchors that it has and the links to other pages that it needs.
 * @param {string} name
 * @param {string} source
 */
function render(name, source) {
  /** @type {string[][]} */
  const [anchors, needed] = [[name], []];
  const marked = new Marked({
    renderer: {
      heading({ tokens, text, depth }) {
        anchors.push(`${name}#${anchor(text)}`);
        return `<h${depth} id="${anchor(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link({ href, tokens }) {
        const label = this.parser.parseInline(tokens);
        const [, page, hash = ""] = decodeURI(href).match(/^(?:([\w-]+)\.md)?(#.*)?$/) ?? [];
        if (href.startsWith("https:"))
          return `<a href="${escaped(href)}" rel="noreferrer">${label}</a>`;
        // The other files of the repository are not in the site.
        if (!page && !hash) return label;
        needed.push((page ?? name) + hash);
        return `<a href="${page ?? name}.html${escaped(hash)}">${label}</a>`;
      },
      // The manual gives a link to the app as its fragment.
      codespan({ text }) {
        const code = `<code>${escaped(text)}</code>`;
        return /^#\/[a-z]+\?[^…]+$/.test(text) ? `<a href="../${escaped(text)}">${code}</a>` : code;
      },
      html: ({ text }) => escaped(text),
    },
  });
  const body = marked
    .parse(source, { async: false })
    .replaceAll(/<(table|pre)>/g, '<$1 tabindex="0">');
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; font-src 'self'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(source.match(/^# (.*)/)?.[1] ?? name)} · Piecewise</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="manual.css">
<nav><a href="../">Piecewise</a> · <a href="index.html">Manual</a></nav>
<main>${body}</main>
</html>
`;
  return { name, page, anchors, needed };
}

/**
 * The pages of these sources, by their names. A link to a page or a heading that is not there is an error.
 * @param {Record<string, string>} sources
 */
export function renderAll(sources) {
  const pages = Object.entries(sources).map(([name, source]) => render(name, source));
  const anchors = new Set(pages.flatMap((page) => page.anchors));
  const dead = pages.flatMap(({ name, needed }) =>
    needed.filter((link) => !anchors.has(link)).map((link) => `${name} links to ${link}`),
  );
  if (dead.length > 0) throw new Error(`The manual has dead links: ${dead.join("; ")}`);
  return pages;
}

/** The README's table of the users' pages. The others are there for the links that lead to them. */
function contents() {
  const table = readFileSync("README.md", "utf8").match(/^\| For users \|.*\n((?:\|.*\n)+)/m);
  if (!table) throw new Error("README.md has no table of the users' pages");
  return `# Manual\n\n| Page | Topic |\n${table[1].replaceAll("(docs/", "(")}`;
}

/**
 * @param {string} site
 * @returns {string} the first page
 */
export function writeManual(site) {
  const files = readdirSync("docs").filter((file) => file.endsWith(".md"));
  const sources = files.map((file) => [
    file.slice(0, -3),
    readFileSync(join("docs", file), "utf8"),
  ]);
  mkdirSync(join(site, "manual"));
  for (const { name, page } of renderAll({ index: contents(), ...Object.fromEntries(sources) }))
    writeFileSync(join(site, "manual", `${name}.html`), page);
  writeFileSync(join(site, "manual/manual.css"), readFileSync("styles/manual.css"));
  return "manual/index.html";
}
