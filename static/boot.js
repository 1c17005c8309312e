// Starts the page's WebAssembly program, makes workers for it, and explains when it cannot run.
"use strict";

(() => {
  /**
   * One of the site's files. The single-file edition carries them in script elements.
   * @param {string} name
   * @param {RequestCache} [cache]
   * @returns {Promise<ArrayBuffer>}
   */
  async function load(name, cache) {
    const carried = document.querySelector(`script[data-file="${name}"]`);
    const address = carried ? `data:;base64,${carried.textContent}` : name;
    const response = await fetch(address, { cache });
    if (!response.ok) throw new Error(`${name} gave status ${response.status}`);
    return response.arrayBuffer();
  }

  /**
   * A text file that a teacher may have edited, and saved in any of an editor's usual encodings.
   * @param {string} name
   */
  async function loadText(name) {
    // It keeps its name when it is edited, so ask whether it has changed.
    const bytes = new Uint8Array(await load(name, "no-cache"));
    const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      return new TextDecoder("windows-1252").decode(bytes);
    }
  }

  /** Runs in each worker, after the bindings. The program then takes over the messages. */
  function startWorker() {
    self.onmessage = ({ data }) => wasm_bindgen.initSync({ module: data });
  }

  /**
   * The address of a script for workers. It is made in memory, so it outlives the site's files.
   * @param {HTMLScriptElement} bindings
   */
  async function workerScript(bindings) {
    const source = bindings.src ? await load(bindings.src, "force-cache") : bindings.text;
    const script = new Blob([source, `\n;(${startWorker})();`], { type: "text/javascript" });
    return URL.createObjectURL(script);
  }

  /**
   * @param {string} script
   * @param {WebAssembly.Module} module
   */
  function spawnWorker(script, module) {
    const worker = new Worker(script);
    // The page reports a worker's death itself, and carries on.
    worker.addEventListener("error", (event) => event.preventDefault());
    worker.postMessage(module);
    return worker;
  }

  /** Called by debug builds. Trunk's own script for this is inline, which the page's policy forbids. */
  function reloadOnRebuild() {
    const address = new URL(".well-known/trunk/ws", location.href.replace(/^http/, "ws"));
    new WebSocket(address).onmessage = ({ data }) => {
      const news = JSON.parse(data);
      if (news.type === "reload") location.reload();
      else console.error(news.data.reason);
    };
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
    const link = Object.assign(document.createElement("a"), {
      href: rescueLink(),
      textContent: action,
    });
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
    if (
      error instanceof WebAssembly.RuntimeError ||
      (error instanceof Error && /wasm/.test(error.stack ?? ""))
    ) {
      explain(
        "Something went wrong inside the page, and it had to stop.",
        "Start again with your word",
      );
    }
  }

  async function start() {
    if (typeof WebAssembly !== "object") {
      return explain(
        "This page needs WebAssembly, which this browser lacks or has switched off. " +
          "A current Firefox, Chrome, Edge or Safari will do.",
        "Try again",
      );
    }
    try {
      const bindings = /** @type {HTMLScriptElement} */ (document.getElementById("bindings"));
      const [module, script] = await Promise.all([
        load(String(bindings.dataset.wasm)).then((bytes) => WebAssembly.compile(bytes)),
        workerScript(bindings),
      ]);
      Object.assign(self, {
        piecewise: { spawnWorker: () => spawnWorker(script, module), loadText, reloadOnRebuild },
      });
      addEventListener("error", (event) => onFailure(event.error));
      addEventListener("unhandledrejection", (event) => onFailure(event.reason));
      await wasm_bindgen({ module_or_path: module });
    } catch (error) {
      const advice =
        error instanceof WebAssembly.CompileError
          ? "The browser may be too old for it, or the file damaged."
          : location.protocol === "file:"
            ? "This edition needs a web server; piecewise.html works from a disk."
            : "Check the connection.";
      explain(
        `The program could not be loaded (${error instanceof Error ? error.message : error}). ${advice}`,
        "Try again",
      );
    }
  }

  start();
})();
