// Starts the page's WebAssembly program, makes workers for it, and explains when it cannot go on.
"use strict";

(() => {
  /**
   * One of the site's files. The single-file edition carries them in script elements.
   * @param {string} name
   * @param {RequestCache} [cache]
   */
  async function request(name, cache) {
    const carried = document.querySelector(`script[data-file="${name}"]`);
    const address = carried ? `data:;base64,${carried.textContent}` : name;
    const response = await fetch(address, { cache });
    if (!response.ok) throw new Error(`${name} gave status ${response.status}`);
    return response;
  }

  /**
   * @param {string} name
   * @param {RequestCache} cache
   */
  async function load(name, cache) {
    return (await request(name, cache)).arrayBuffer();
  }

  /**
   * Compiles the program as it arrives, unpacking it on the way if scripts/pack.js has packed it.
   * @param {string} name
   * @param {number} size of its file
   */
  async function compile(name, size) {
    self.loading.expectMore();
    const { body: sent } = await request(name);
    const body = sent && self.loading.counted(sent, size);
    const isPacked = name.endsWith(".xz.wasm");
    const bytes = body && isPacked ? new self["xz-decompress"].XzReadableStream(body) : body;
    // Browsers insist on this type, which not every host gives.
    const headers = { "content-type": "application/wasm" };
    try {
      return await WebAssembly.compileStreaming(new Response(bytes, { headers }));
    } catch (error) {
      if (error instanceof WebAssembly.CompileError) throw error;
      throw new Error("its file is incomplete or damaged", { cause: error });
    }
  }

  /**
   * The last copy of each text file, for when the network or the site is gone.
   * @type {Map<string, Promise<ArrayBuffer>>}
   */
  const kept = new Map();

  /**
   * A text file that a teacher may have edited, and saved in any of an editor's usual encodings.
   * @param {string} name
   */
  async function loadText(name) {
    // It keeps its name when it is edited, so ask whether it has changed.
    const fetched = load(name, "no-cache");
    const earlier = kept.get(name);
    const latest = earlier ? fetched.catch(() => earlier) : fetched;
    kept.set(name, latest);
    const bytes = new Uint8Array(await latest);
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

  /** Gives the link to the program's latest state, once it runs. */
  let latestLink = () => location.hash;

  /** That link, with the texts that are in the fields now: the last key may not have reached it. */
  function rescueLink() {
    let link = location.hash;
    try {
      link = latestLink();
    } catch {
      // The address will do, though it may lag behind.
    }
    const [route, query] = link.split("?");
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
    if (self !== top) {
      const textContent = "Open it in a tab of its own";
      const away = Object.assign(document.createElement("a"), {
        href: link.href,
        target: "_blank",
        textContent,
      });
      box.appendChild(document.createElement("p")).append(away);
    }
    app.replaceWith(box);
  }

  function crashed() {
    explain(
      "Something went wrong inside the page, and it had to stop.",
      "Start again with your word",
    );
  }

  /**
   * The same object, with each of its functions passed through `wrap`.
   * @template {object} T
   * @param {T} values
   * @param {(call: Function, name: string) => Function} wrap
   */
  function wrapFunctions(values, wrap) {
    const entries = Object.entries(values).map(([name, value]) => [
      name,
      typeof value === "function" ? wrap(value, name) : value,
    ]);
    return /** @type {T} */ (Object.fromEntries(entries));
  }

  /**
   * How wasm-bindgen begins the names of the imports with which Yew changes a node's text or children.
   * scripts/post-build.js fails the build unless the program has each of them.
   */
  const WRITES = [
    "__wbg_appendChild_",
    "__wbg_insertBefore_",
    "__wbg_removeChild_",
    "__wbg_set_nodeValue_",
  ];

  /**
   * Lets outside-changes.js see a call of the browser that changes a node's text or children.
   * @param {Function} call
   * @param {string} name as wasm-bindgen names the import
   */
  function announceWrite(call, name) {
    if (!WRITES.some((prefix) => name.startsWith(prefix))) return call;
    /** @type {(node: Node, first: unknown, second: unknown) => unknown} */
    return (node, first, second) => {
      self.outsideChanges.beforeWrite(node);
      return call(node, first, second);
    };
  }

  /** How many calls into the program are under way. */
  let depth = 0;

  /**
   * An error is ours exactly if it comes out of a call into the program, which it may have left half
   * way through an update. No other script's error does, whatever its trace says.
   * @param {Function} call
   */
  function guardEntry(call) {
    return (/** @type {unknown[]} */ ...values) => {
      depth++;
      try {
        return call(...values);
      } catch (error) {
        crashed();
        throw error;
      } finally {
        if (--depth === 0) self.outsideChanges.afterWrites();
      }
    };
  }

  /**
   * Runs the program with its calls in both directions wrapped. The bindings offer no way to pass
   * imports, so `instantiate` is stood in for until they have called it.
   * @param {WebAssembly.Module} module
   */
  async function run(module) {
    const { instantiate } = WebAssembly;
    let isWrapped = false;
    /** @type {(source: WebAssembly.Module, imports: WebAssembly.Imports) => Promise<unknown>} */
    const wrapped = async (source, imports) => {
      if (source !== module) return instantiate(source, imports);
      Object.assign(WebAssembly, { instantiate });
      isWrapped = true;
      for (const key in imports) imports[key] = wrapFunctions(imports[key], announceWrite);
      const { exports } = await instantiate(module, imports);
      return { instance: { exports: wrapFunctions(exports, guardEntry) }, module };
    };
    Object.assign(WebAssembly, { instantiate: wrapped });
    await wasm_bindgen({ module_or_path: module });
    if (!isWrapped) throw new Error("its bindings did not call WebAssembly.instantiate");
  }

  /**
   * The address of a document that was published with the program, or nothing if this edition lacks it.
   * @param {string} name
   * @param {string[]} published
   */
  function addressOf(name, published) {
    const text = document.querySelector(`script[data-file="${name}"]`)?.textContent;
    if (!text) return published.includes(name) ? name : undefined;
    if (!carriedAddresses.has(name)) {
      const bytes = Uint8Array.from(atob(text), (byte) => byte.charCodeAt(0));
      carriedAddresses.set(name, URL.createObjectURL(new Blob([bytes], { type: "text/plain" })));
    }
    return carriedAddresses.get(name);
  }

  /** @type {Map<string, string>} */
  const carriedAddresses = new Map();

  async function start() {
    const obstacle = self.loading.obstacle();
    if (obstacle) return explain(obstacle, "Try again");
    // Otherwise the first page would be set in other fonts, and then jump. A face with a range of its own
    // is for lessons, and waits until one needs it.
    document.fonts.forEach((font) => {
      if (/^U\+0+-10FFFF$/i.test(font.unicodeRange)) font.load().catch(() => {});
    });
    try {
      const bindings = /** @type {HTMLScriptElement} */ (document.getElementById("bindings"));
      const [module, script] = await Promise.all([
        compile(String(bindings.dataset.wasm), Number(bindings.dataset.size)),
        workerScript(bindings),
      ]);
      Object.assign(self, {
        piecewise: {
          spawnWorker: () => spawnWorker(script, module),
          loadText,
          /** @param {string} name */
          addressOf: (name) => addressOf(name, bindings.dataset.documents?.split(" ") ?? []),
          reloadOnRebuild,
          crashed,
          /** @param {() => string} link */ rescueWith: (link) => (latestLink = link),
        },
      });
      await run(module);
      for (const name of ["lessons.txt", "symbols.txt"]) loadText(name).catch(() => {});
    } catch (error) {
      explain(
        `The program could not be loaded (${error instanceof Error ? error.message : error}). ${await self.loading.advice(error)}`,
        "Try again",
      );
    }
  }

  start();
})();
