// Starts the page's WebAssembly program, and makes workers for it.
"use strict";

(() => {
  /**
   * One of the site's files.
   * @param {string} name
   * @returns {Promise<ArrayBuffer>}
   */
  async function load(name) {
    // The worker's files keep their names from build to build, so ask whether they have changed.
    const response = await fetch(name, { cache: "no-cache" });
    if (!response.ok) throw new Error(`${name} could not be loaded (${response.status})`);
    return response.arrayBuffer();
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
      worker.postMessage(module);
      return worker;
    } catch (error) {
      workerFiles = undefined;
      throw error;
    }
  }

  Object.assign(self, { piecewise: { spawnWorker } });
  const bindings = /** @type {HTMLScriptElement} */ (document.getElementById("bindings"));
  compile(String(bindings.dataset.wasm)).then((module) => wasm_bindgen({ module_or_path: module }));
})();
