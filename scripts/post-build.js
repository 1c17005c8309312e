// Trunk's hook after every build. It is one script because Trunk runs the hooks of a stage at the same time.
import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pack } from "./pack.js";

/**
 * boot.js wraps some of the program's imports, which it knows by the start of the names that wasm-bindgen generates.
 * Nothing promises those names, so the build stops if one of them is gone.
 * @param {string} file the program
 */
function checkImports(file) {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(readFileSync(file)));
  const prefixes = readFileSync("static/boot.js", "utf8").match(/__wbg_\w+/g);
  if (!prefixes) throw new Error("static/boot.js names no import for this script to check");
  const missing = prefixes.filter((prefix) => !imports.some(({ name }) => name.startsWith(prefix)));
  if (missing.length > 0)
    throw new Error(`static/boot.js wraps imports that the program lacks: ${missing.join(", ")}`);
}

/**
 * Tells boot.js the size of the program, for its progress bar, and which documents Help can link to.
 * @param {string} site
 * @param {string[]} documents
 */
function describeSite(site, documents) {
  const program = String(readdirSync(site).find((name) => name.endsWith(".wasm")));
  const data = `data-size="${statSync(join(site, program)).size}" data-documents="${documents.join(" ")}"`;
  const index = join(site, "index.html");
  writeFileSync(index, readFileSync(index, "utf8").replace("data-wasm=", `${data} data-wasm=`));
}

/**
 * A byte-order mark is the one thing that outranks the encoding which a host claims for a file.
 * @param {string} site
 */
function markAsUtf8(site) {
  for (const name of readdirSync(site, { recursive: true, encoding: "utf8" })) {
    if (!/\.(html|css|js)$|^notices/.test(name)) continue;
    writeFileSync(
      join(site, name),
      readFileSync(join(site, name), "utf8").replace(/^\uFEFF?/, "\uFEFF"),
    );
  }
}

const site = String(process.env.TRUNK_STAGING_DIR);
const program = readdirSync(site).find((name) => name.endsWith(".wasm"));
if (!program) throw new Error(`${site} has no program`);
checkImports(join(site, program));
// `./run build` asks for packing. Trunk alone does not, and so needs neither xz nor the npm packages.
if (process.env.PACK_PROGRAM) pack(site, program);
// So it is with the documents, which need tools of their own.
const documents = [];
if (process.env.WITH_DOCUMENTS) {
  documents.push((await import("./manual.js")).writeManual(site));
  documents.push((await import("./notices.js")).writeNotices(site));
}
describeSite(site, documents);
markAsUtf8(site);
