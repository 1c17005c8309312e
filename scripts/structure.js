// Checks the rules for Rust source that neither the compiler nor clippy can, in the current folder:
//
// - The top-level modules of a crate, of `app` and of `views` import each other in no circle. Test code may.
// - No line is longer than MAX_COLUMNS. rustfmt leaves long comments and strings as they are.
// - Every component is declared with the attribute that makes it draw a node: see src/app/nonempty.rs.
//
// It reads paths as they are written, so it does not see a method call or a macro that is used without a path.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";

const MAX_COLUMNS = 120;
const FOLDERS = ["benches", "crates", "examples", "src", "tests"];
const CRATE_ROOT = /(^|\/)src\/(lib|bin\/[^/]+\/main)\.rs$/;
/** The modules whose children must form no circle, by their path within a crate. */
const LAYERED = /^crate(::app)?(::views)?$/;
const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[^]*?\*\/|\b[bc]?r(#*)"[^]*?"\1|"(?:\\[^]|[^"\\])*"|'(?:\\.[^']*|[^'\\])'/gu;
const TEST_ATTRIBUTE = /^#!?\[(test|cfg\(test\)|cfg\(all\(test,.*)\]$/;
const OTHER_COMPONENT =
  /#\[(?!piecewise_macros::)[\w:]*component\b|(Component|FunctionProvider) for\b|<[\w:]*(ContextProvider|Suspense)\b/;

/**
 * @typedef {{text: string, line: number}} Token
 * @typedef {{segments: string[], place: string}} Path
 * @typedef {object} Module
 * @property {string} name its path within the crate
 * @property {Module} [parent]
 * @property {Map<string, Module>} children
 * @property {Map<string, string[]>} imports what each name that it imports stands for
 * @property {string[][]} globs the paths before each `::*`
 * @property {Path[]} paths all that are written in it
 */

/** @param {string} file */
const linesOf = (file) => readFileSync(file, "utf8").split("\n");

/**
 * A file's lines, without comments and literals.
 * @param {string} file
 */
const codeOf = (file) =>
  readFileSync(file, "utf8")
    .replace(COMMENT_OR_LITERAL, (text) => text.replace(/[^\n]+/g, " "))
    .split("\n");

/**
 * A file's tokens, without the items that only tests have. An attribute on one line is one token.
 * @param {string} file
 */
function tokensOf(file) {
  const tokens = codeOf(file).flatMap((code, index) =>
    (code.match(/#!?\[[^\]]*\]|\w+|::|\S/g) ?? []).map((text) => ({ text, line: index + 1 })),
  );
  const kept = [];
  for (let at = 0; at < tokens.length; at++) {
    if (!TEST_ATTRIBUTE.test(tokens[at].text)) kept.push(tokens[at]);
    else if (tokens[at].text.startsWith("#!")) return [];
    else at = endOfItem(tokens, at);
  }
  return kept;
}

/**
 * The index of an item's last token.
 * @param {Token[]} tokens
 * @param {number} at the index of a token before its first bracket
 */
function endOfItem(tokens, at) {
  for (let depth = 0; at < tokens.length; at++) {
    const { text } = tokens[at];
    if ("([{".includes(text)) depth++;
    if (")]}".includes(text) && --depth < 0) return at - 1;
    if (depth === 0 && ";}".includes(text)) break;
  }
  return at;
}

/**
 * Reads a module, and those that it declares.
 * @param {string} name
 * @param {string} file
 * @param {string} folder where the files of its children are
 * @param {Module} [parent]
 */
function readModule(name, file, folder, parent, tokens = tokensOf(file)) {
  /** @type {Module} */
  const module = { name, parent, children: new Map(), imports: new Map(), globs: [], paths: [] };
  let at = 0;
  /** @param {string} text */
  const take = (text) => tokens[at]?.text === text && ++at;
  const isName = () => /^\w/.test(tokens[at]?.text ?? "");

  /**
   * Reads one path, or all those of a group such as `a::{b, c::d}`.
   * @param {string[]} prefix
   * @param {boolean} isImport
   */
  function readPaths(prefix, isImport) {
    const segments = [...prefix];
    const place = `${file}:${tokens[at].line}`;
    do {
      if (isImport && take("{")) {
        while (at < tokens.length && !take("}")) if (!take(",")) readPaths(segments, isImport);
        return;
      }
      if (isImport && take("*")) module.globs.push(segments);
      else if (isName()) segments.push(tokens[at++].text);
    } while (take("::"));
    if (segments.length > 1 && segments.at(-1) === "self") segments.pop();
    if (isImport)
      module.imports.set(take("as") ? tokens[at++].text : `${segments.at(-1)}`, segments);
    if (isImport || segments.length > 1) module.paths.push({ segments, place });
    // A macro's template may have other tokens in a group.
    if (prefix.length > 0 && !",}".includes(tokens[at]?.text)) at++;
  }

  function readChild() {
    const child = tokens[at++].text;
    const [path, inside] = [`${name}::${child}`, join(folder, child)];
    if (take(";")) {
      const own = existsSync(`${inside}.rs`) ? `${inside}.rs` : join(inside, "mod.rs");
      module.children.set(child, readModule(path, own, inside, module));
    } else {
      const body = tokens.slice(at + 1, (at = endOfItem(tokens, at)));
      module.children.set(child, readModule(path, file, inside, module, body));
    }
  }

  while (at < tokens.length) {
    if (take("mod")) readChild();
    else if (take("use")) readPaths([], true);
    else if (isName()) readPaths([], false);
    else at++;
  }
  return module;
}

/** @type {(module: Module) => Module[]} */
const ancestry = (module) => (module.parent ? [...ancestry(module.parent), module] : [module]);

/** @type {(module: Module) => Module[]} */
const descendants = (module) => [module, ...[...module.children.values()].flatMap(descendants)];

/**
 * The module that a path names, or that has the item it names. An import is followed to its source, so that
 * `crate::Word` leads to `word`.
 * @param {Module} module where the path is written
 * @param {string[]} segments
 * @param {string[][]} followed the imports on the way here, which are not followed twice
 * @returns {Module}
 */
function resolve(module, [first, ...rest], followed = []) {
  if (first === undefined) return module;
  const special = { crate: ancestry(module)[0], super: module.parent, self: module };
  const next = new Map(Object.entries(special)).get(first) ?? module.children.get(first);
  if (next) return resolve(next, rest, followed);
  /** @type {(source: string[], tail: string[]) => Module} */
  const follow = (source, tail) =>
    followed.includes(source)
      ? module
      : resolve(module, [...source, ...tail], [...followed, source]);
  const source = module.imports.get(first);
  if (source) return follow(source, rest);
  for (const glob of module.globs) {
    const origin = follow(glob, []);
    if (origin.children.has(first) || origin.imports.has(first))
      return follow(glob, [first, ...rest]);
  }
  return module;
}

/**
 * For each module, the siblings that it or a descendant imports from, each with the first place that does so.
 * @param {Module} root
 */
function dependencies(root) {
  /** @type {Map<Module, Map<Module, string>>} */
  const graph = new Map();
  for (const module of descendants(root)) {
    const own = ancestry(module);
    for (const { segments, place } of module.paths) {
      // Every prefix counts, since a path depends on a module that only passes an item on.
      for (let length = 1; length <= segments.length; length++) {
        const other = ancestry(resolve(module, segments.slice(0, length)));
        const depth = own.findIndex((ancestor, index) => ancestor !== other[index]);
        if (!other[depth] || !LAYERED.test(own[depth - 1].name)) continue;
        const edges = graph.get(own[depth]) ?? new Map();
        graph.set(own[depth], edges.set(other[depth], edges.get(other[depth]) ?? place));
      }
    }
  }
  return graph;
}

/**
 * Describes a shortest circle through each module that is on one.
 * @param {string} file a crate's root
 */
function circles(file) {
  const graph = dependencies(readModule("crate", file, dirname(file)));
  /** @type {Map<string, string>} */
  const found = new Map();
  for (const start of graph.keys()) {
    // A map's iterator reaches the entries that are added meanwhile, so this search is breadth first.
    const routes = new Map([[start, /** @type {string[]} */ ([])]]);
    for (const [from, route] of routes) {
      const steps = [...(graph.get(from) ?? [])].map(([to, place]) => {
        const [path, line] = place.split(":");
        const step = `  ${from.name} → ${to.name}\n    ${place}: ${linesOf(path)[Number(line) - 1].trim()}`;
        if (!routes.has(to)) routes.set(to, [...route, step]);
        return to === start ? [...route, step] : [];
      });
      const circle = steps.flat();
      if (circle.length === 0) continue;
      const key = circle.toSorted().join();
      if (!found.has(key)) found.set(key, `${file}: a circle of imports\n${circle.join("\n")}`);
      break;
    }
  }
  return [...found.values()];
}

/**
 * @param {string} file
 * @param {string[]} lines
 * @param {(line: string) => boolean} isFaulty
 * @param {string} message
 */
const faultyLines = (file, lines, isFaulty, message) =>
  lines.flatMap((line, index) => (isFaulty(line) ? [`${file}:${index + 1}: ${message}`] : []));

const faults = FOLDERS.filter((folder) => existsSync(folder))
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  )
  .filter((file) => file.endsWith(".rs"))
  .flatMap((file) => [
    ...(CRATE_ROOT.test(file) ? circles(file) : []),
    ...faultyLines(
      file,
      linesOf(file),
      (line) => [...line.replace(/\p{M}/gu, "")].length > MAX_COLUMNS,
      `longer than ${MAX_COLUMNS} columns`,
    ),
    ...faultyLines(
      file,
      file.startsWith("src/") && basename(file) !== "nonempty.rs" ? codeOf(file) : [],
      (line) => OTHER_COMPONENT.test(line),
      "a component must be declared with #[piecewise_macros::component]; src/app/nonempty.rs says why",
    ),
  ]);
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
