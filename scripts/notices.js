// Writes the licence notices of all that the site carries. cargo-bundle-licenses finds the crates' texts.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** @typedef {{package_name: string, package_version: string, repository: string, license: string, licenses: {license: string, text: string}[]}} Crate */

const PAGE = ["--no-default-features", "--features", "web"];
/** What the tool gives in the place of a text. */
const NOT_FOUND = "NOT FOUND";
/** Its text names no author, so any copy serves a crate that offers it and ships none. */
const SAME_FOR_ALL = "Apache-2.0";

/** @param {string[]} line */
const cargo = (...line) =>
  execFileSync("cargo", line, { encoding: "utf8", maxBuffer: Infinity, stdio: "pipe" });

/**
 * The texts that a crate must be shipped with: one for each licence that is joined to the others by AND.
 * @param {Crate} crate
 * @param {Record<string, string>} standard the texts of licences that name no author
 * @param {() => string[]} search gives what else the crate's folder says of its licence
 */
export function textsOf(crate, standard, search) {
  const found = crate.licenses.filter(({ text }) => text !== NOT_FOUND);
  return crate.license.split(" AND ").flatMap((choice) => {
    const names = choice.split(/[\s()/]+/);
    const own = found.filter(({ license }) => names.includes(license)).map(({ text }) => text);
    const known =
      own.sort((a, b) => a.length - b.length)[0] ??
      names.map((name) => standard[name]).find(Boolean);
    const texts = known
      ? [known]
      : search().filter((text) => !found.some((each) => each.text === text));
    if (texts.length === 0)
      throw new Error(`No notice was found for ${crate.package_name}, under ${choice}`);
    return texts;
  });
}

/**
 * A crate's files that are named as licences are, or else the notice that opens its source.
 * @param {string} folder
 */
function noticesIn(folder) {
  const files = readdirSync(folder).filter((name) => /^(licen[cs]e|copying)/i.test(name));
  if (files.length > 0) return files.map((name) => readFileSync(join(folder, name), "utf8"));
  const comment =
    readFileSync(join(folder, "src/lib.rs"), "utf8").match(/^\/\*([^]*?)\*\//)?.[1] ?? "";
  return /copyright[^]*permission/i.test(comment) ? [comment.replace(/^ \* ?/gm, "")] : [];
}

/** Each text, with the crates that the program links and that come with it. */
function crateNotices() {
  const tree = cargo(
    "tree",
    "--locked",
    "-p",
    "piecewise",
    ...PAGE,
    "--target",
    "wasm32-unknown-unknown",
    "--edges",
    "normal,no-proc-macro",
    "--prefix",
    "none",
  );
  const linked = new Set(tree.match(/^\S+ v\S+/gm));
  /** @type {Crate[]} */
  const crates = JSON.parse(
    cargo("bundle-licenses", "--format", "json", "--features", "web"),
  ).third_party_libraries;
  /** @type {{name: string, version: string, source: string?, manifest_path: string}[]} */
  const packages = JSON.parse(
    cargo("metadata", "--locked", "--format-version", "1", ...PAGE),
  ).packages;
  const apache = crates
    .flatMap((crate) => crate.licenses)
    .find(({ license, text }) => license === SAME_FOR_ALL && text.includes("[yyyy]"));
  const standard = { [SAME_FOR_ALL]: apache?.text ?? "" };
  /** @type {Map<string, string[]>} */
  const users = new Map();
  for (const { name, version, source, manifest_path } of packages) {
    if (!source || !linked.has(`${name} v${version}`)) continue;
    const crate = crates.find(
      (each) => each.package_name === name && each.package_version === version,
    );
    if (!crate) throw new Error(`No notice was found for ${name} ${version}`);
    for (const text of textsOf(crate, standard, () => noticesIn(dirname(manifest_path))))
      users.set(text.trim(), [
        ...(users.get(text.trim()) ?? []),
        `${name} ${version} (${crate.license}) ${crate.repository}`,
      ]);
  }
  return { users, apache: standard[SAME_FOR_ALL] };
}

/**
 * @param {string} site
 * @returns {string} the file's name
 */
export function writeNotices(site) {
  const { users, apache } = crateNotices();
  const standardLibrary =
    "Rust's standard library (MIT OR Apache-2.0) https://github.com/rust-lang/rust";
  users.set(apache.trim(), [...(users.get(apache.trim()) ?? []), standardLibrary]);

  // This package states its authors in its script's first comment, and leaves the licence's text out.
  const unpacker = readFileSync(
    "node_modules/xz-decompress/dist/package/xz-decompress.min.js",
    "utf8",
  );
  const authors = unpacker.match(/^\/\*!([^]*?)\*\//)?.[1].replace(/^ \* ?/gm, "");
  const mit = [...users.keys()].find((text) => text.startsWith("Permission is hereby granted"));
  if (!authors || !mit) throw new Error("No notice was found for xz-decompress");
  users.set(`${authors.trim()}\n\n${mit}`, ["xz-decompress (MIT)"]);
  users.set(readFileSync("static/fonts/LICENSE.txt", "utf8").trim(), ["The fonts (OFL-1.1)"]);

  const parts = [...users].map(([text, names]) => `${names.join("\n")}\n\n${text}\n`);
  const opening = "Piecewise carries the work of others, under these licences.\n";
  writeFileSync(join(site, "notices.txt"), [opening, ...parts].join(`\n${"=".repeat(80)}\n`));
  return "notices.txt";
}
