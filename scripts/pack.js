// Compresses the program with xz, and gives the page the library that unpacks it.
//
// Most hosts offer gzip at best, which leaves a third more to download. Unpacking costs a visit from the
// cache far less than that saves a first visit: docs/benchmarks.md has the figures.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const LIBRARY = "node_modules/xz-decompress";

/**
 * @param {string} site the folder in which Trunk has put the site
 * @param {string} program its file's name there
 */
export function pack(site, program) {
  // It keeps its ending, since some hosts serve only the kinds of file that they know.
  const packed = program.replace(/wasm$/, "xz.wasm");
  const options = ["--check=crc32", "--threads=1", "--stdout", join(site, program)];
  writeFileSync(join(site, packed), execFileSync("xz", options, { maxBuffer: Infinity }));
  rmSync(join(site, program));

  const { version } = JSON.parse(readFileSync(`${LIBRARY}/package.json`, "utf8"));
  const script = `xz-decompress-${version}.js`;
  copyFileSync(`${LIBRARY}/dist/package/xz-decompress.min.js`, join(site, script));

  const index = join(site, "index.html");
  const page = readFileSync(index, "utf8")
    .replaceAll(program, packed)
    .replace("<script ", `<script src="./${script}"></script><script `);
  writeFileSync(index, page);
}
