// Starts the page's WebAssembly program, makes workers for it, and explains when it cannot run.
"use strict";

(() => {
  /**
   * One of the site's files. The single-file edition carries them in script elements.
   * @param {string} name
   * @returns {Promise<ArrayBuffer>}
   */
  async function load(name) {
    const carried = document.querySelector(`script[data-file="${name}"]`);
    const address = carried ? `data:;base64,${carried.textContent}` : name;
    // The worker's files keep their names from build to build, so ask whether they have changed.
    const response = await fetch(address, { cache: "no-cache" });
    if (!response.ok) throw new Error(`${name} gave status ${response.status}`);
    return response.arrayBuffer();
  }

  /**
   * A text file that a teacher may have edited, and saved in any of an editor's usual encodings.
   * @param {string} name
   */
  async function loadText(name) {
    const bytes = new Uint8Array(await load(name));
    const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      return new TextDecoder("windows-1252").decode(bytes);
    }
  }

  /** @param {string} name */
  const compile = async (name) => WebAssembly.compile(await load(name));

  /** @returns {Promise<{script: string, module: WebAssembly.Module}>} */
  async function loadWorker() {
    const [bindings, main, module] = await Promise.all([
      load("piecewise-worker.js"),
      load("worker.js"),
      compile("piecewise-worker_bg.wasm"),
    ]);
    return { script: URL.createObjectURL(new Blob([bindings, "\n", main], { type: "text/javascript" })), module };
  }

  /** @type {ReturnType<typeof loadWorker> | undefined} */
  let workerFiles;

  /** @returns {Promise<Worker>} */
  async function spawnWorker() {
    try {
      const { script, module } = await (workerFiles ??= loadWorker());
      const worker = new Worker(script);
      // The page reports a worker's death itself, and carries on.
      worker.addEventListener("error", (event) => event.preventDefault());
      worker.postMessage(module);
      return worker;
    } catch (error) {
      workerFiles = undefined;
      throw error;
    }
  }

  /** The address, with the texts that are in the fields now: it may lag behind them. */
  function rescueLink() {
    const [route, query] = location.hash.split("?");
    const keys = new URLSearchParams(query);
    for (const field of document.querySelectorAll("textarea")) {
      if (!field.dataset.key || !field.value || field.closest(".lesson")) continue;
      keys.delete(`${field.dataset.key}z`);
      keys.set(field.dataset.key, field.value);
    }
    return `${route || "#/word"}?${keys}`;
  }

  /**
   * Replaces the page with a message, and a link that starts it again.
   * @param {string} message
   * @param {string} action
   */
  function explain(message, action) {
    const app = document.getElementById("app");
    if (!app) return;
    const link = Object.assign(document.createElement("a"), { href: rescueLink(), textContent: action });
    link.onclick = (event) => {
      event.preventDefault();
      history.replaceState(null, "", link.href);
      location.reload();
    };
    const box = Object.assign(document.createElement("div"), { className: "boot", role: "alert" });
    box.dataset.testid = "error";
    box.append(
      Object.assign(document.createElement("h1"), { textContent: "Piecewise" }),
      Object.assign(document.createElement("p"), { textContent: message }),
    );
    box.appendChild(document.createElement("p")).append(link);
    app.replaceWith(box);
  }

  /** @param {unknown} error */
  function onFailure(error) {
    if (error instanceof WebAssembly.RuntimeError || (error instanceof Error && /wasm/.test(error.stack ?? ""))) {
      explain("Something went wrong inside the page, and it had to stop.", "Start again with your word");
    }
  }

  async function start() {
    if (typeof WebAssembly !== "object") {
      return explain("This page needs WebAssembly, which this browser lacks or has switched off. A current Firefox, Chrome, Edge or Safari will do.", "Try again");
    }
    try {
      const module = await compile(String(document.getElementById("bindings")?.dataset.wasm));
      Object.assign(self, { piecewise: { spawnWorker, loadText } });
      addEventListener("error", (event) => onFailure(event.error));
      addEventListener("unhandledrejection", (event) => onFailure(event.reason));
      await wasm_bindgen({ module_or_path: module });
    } catch (error) {
      const advice =
        error instanceof WebAssembly.CompileError ? "The browser may be too old for it, or the file damaged."
        : location.protocol === "file:" ? "This edition needs a web server; piecewise.html works from a disk."
        : "Check the connection.";
      explain(`The program could not be loaded (${error instanceof Error ? error.message : error}). ${advice}`, "Try again");
    }
  }

  start();
})();
