// Shows that the checks in scripts/ fail when they should, each on a few files in a temporary folder.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { test } from "node:test";
import { renderAll } from "../scripts/manual.js";
import { textsOf } from "../scripts/notices.js";

/** Runs a script among these files. Gives its complaints, and checks that it fails exactly if it has some. */
function complaints(script, files) {
  const cwd = mkdtempSync(join(tmpdir(), "piecewise-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  const options = { cwd, env: { TRUNK_STAGING_DIR: cwd }, encoding: "utf8", timeout: 60_000 };
  const { status, stderr } = spawnSync(process.execPath, [resolve("scripts", script)], options);
  rmSync(cwd, { recursive: true });
  assert.equal(status, stderr ? 1 : 0);
  return stderr;
}

const structure = (files) => complaints("structure.js", files);

/** A crate in which `a` imports from `b`, and `b::inner` has this code. */
const crateWith = (code) => ({
  "crates/x/src/lib.rs": "mod a;\nmod b;\npub use a::{A, A as Renamed};",
  "crates/x/src/a.rs": "use crate::b::B;",
  "crates/x/src/b/mod.rs": "mod inner;\n#[cfg(test)]\nmod tests;",
  "crates/x/src/b/inner.rs": code,
  "crates/x/src/b/tests.rs": "use crate::a::A;",
});

test("a circle is printed with a line for each import", () => {
  assert.equal(
    structure(crateWith("use crate::{\n    b::B,\n    a::{self, A},\n};")),
    `crates/x/src/lib.rs: a circle of imports
  crate::a → crate::b
    crates/x/src/a.rs:1: use crate::b::B;
  crate::b → crate::a
    crates/x/src/b/inner.rs:3: a::{self, A},
`,
  );
});

test("a circle is found however its path is written", () => {
  for (const code of [
    "use super::super::a::*;",
    "use crate::Renamed;",
    "use crate as root; type T = root::A;",
    "use crate::*; type T = a::A;",
    "fn f<'a>(_: &'a u8) { g('\"', crate::a::f::<u8>(), '\"') }",
    "macro_rules! m { () => { $crate::a::A } }",
    "mod deeper { use super::super::super::a; }",
    "#[cfg(test)]\nmod tests { fn f() {} }\nuse crate::a;",
    "#[cfg(not(test))]\nuse crate::a;",
  ])
    assert.match(structure(crateWith(code)), /a circle of imports/, code);
});

test("comments, strings, tests and other modules of the same name make no circle", () => {
  for (const code of [
    "/// [`crate::a`]\n/* crate::a */",
    'const S: [&str; 2] = ["\\" crate::a", r#"" crate::a "#];',
    "#[cfg(test)]\nmod tests { fn f() {} use crate::a; }",
    "#[cfg(all(test, unix))]\nfn f(_: [u8; 1]) { crate::a::f() }",
    "mod a {} use a::A; use other::a::B;",
  ])
    assert.equal(structure(crateWith(code)), "", code);
});

test("circles are found in the page, in the command and between views", () => {
  const three = (path) =>
    `mod a { use ${path}::b; } mod b { use super::c; } mod c { use ${path}::a; }`;
  for (const files of [
    { "src/lib.rs": `mod app { ${three("crate::app")} }` },
    { "src/lib.rs": `mod app { mod views { ${three("crate::app::views")} } }` },
    { "crates/x/src/lib.rs": `mod views { ${three("crate::views")} }` },
    { "src/bin/x/main.rs": three("crate") },
  ])
    assert.equal(structure(files).match(/→/g).length, 3);
  assert.equal(structure({ "src/lib.rs": `mod one { ${three("crate::one")} }` }), "");
});

test("a line is measured in characters", () => {
  assert.equal(
    structure({ "tests/x.rs": `// ${"ρ".repeat(117)}\n// ${"h".repeat(118)}` }),
    "tests/x.rs:2: longer than 120 columns\n",
  );
});

test("a component that might draw no node is refused", () => {
  for (const code of [
    "#[component]",
    "#[yew::function_component(X)]",
    "impl Component for X {}",
    "html! { <ContextProvider<X> {context} /> }",
  ])
    assert.match(structure({ "src/app/x.rs": code }), /x.rs:1: a component must be/, code);
  assert.equal(structure({ "src/app/x.rs": "#[piecewise_macros::component]" }), "");
});

test("a build fails if the program lacks an import that boot.js wraps", () => {
  const sized = (bytes) => [bytes.length, ...bytes];
  const build = (names) => {
    // Each import is a constant i32 from the module "m", and every length here fits in one byte.
    const imports = names.flatMap((name) => [1, 109, ...sized(Buffer.from(name)), 3, 127, 0]);
    const program = [...Buffer.from("\0asm\x01\0\0\0"), 2, ...sized([names.length, ...imports])];
    return complaints("post-build.js", {
      "app.wasm": Buffer.from(program),
      "index.html": "",
      "static/boot.js": readFileSync("static/boot.js"),
    });
  };
  const names = ["appendChild", "insertBefore", "removeChild"].map((name) => `__wbg_${name}_0`);
  assert.equal(build([...names, "__wbg_set_nodeValue_0"]), "");
  assert.match(build([...names, "__wbg_setnodeValue_0"]), /lacks: __wbg_set_nodeValue_\n/);
});

test("a crate without a notice stops the build", () => {
  const crate = (license, ...licenses) => ({ package_name: "x", license, licenses });
  const [mit, lost] = [
    { license: "MIT", text: "mit" },
    { license: "BSD-3-Clause", text: "NOT FOUND" },
  ];
  assert.deepEqual(
    textsOf(crate("MIT AND BSD-3-Clause", mit, lost), {}, () => ["mit", "bsd"]),
    ["mit", "bsd"],
  );
  assert.deepEqual(
    textsOf(crate("MIT/Apache-2.0"), { "Apache-2.0": "apache" }, () => []),
    ["apache"],
  );
  assert.throws(
    () => textsOf(crate("MIT AND BSD-3-Clause", mit, lost), {}, () => ["mit"]),
    /No notice.*BSD/,
  );
});

test("a dead link in the manual stops the build, and its markup stays text", () => {
  const [page] = renderAll({ a: "# A\n[b](b.md#two-words) <eps>", b: "# B\n## Two words" });
  assert.match(page.page, /href="b.html#two-words">b<\/a> &#60;eps&#62;/);
  assert.throws(() => renderAll({ a: "# A\n[b](#gone)" }), /a links to a#gone/);
});
