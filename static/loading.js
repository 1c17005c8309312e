// What a visitor is told while the program loads, and why if it cannot. boot.js calls it.
"use strict";

self.loading = (() => {
  /** How long no byte may arrive before the visitor is told. */
  const STALL_MS = 8000;
  const EMPTY_MODULE = [0, 97, 115, 109, 1, 0, 0, 0];
  /** The type section of a function that returns a SIMD vector. */
  const VECTOR_TYPE = [1, 5, 1, 96, 0, 1, 123];
  const CURRENT_BROWSERS =
    "It needs Safari or iOS 16.4, Chrome or Edge 111, or Firefox 121, or a later one.";

  /** The first directive of a Content-Security-Policy that has stopped something. */
  let violated = "";
  document.addEventListener("securitypolicyviolation", (event) => {
    if (event.disposition === "enforce" && !violated) violated = event.effectiveDirective;
  });
  document.querySelector(".unless-started")?.remove();

  /** @param {string} need */
  const byPolicy = (need) =>
    `The site that hosts this page forbids what it needs. Its Content-Security-Policy must allow ${need}.`;

  /** What this browser or this host lacks, if anything. It is known before a byte of the program is read. */
  function obstacle() {
    if (typeof WebAssembly !== "object")
      return `This page needs WebAssembly, which this browser lacks or has switched off. ${CURRENT_BROWSERS}`;
    const hasVectors = WebAssembly.validate(new Uint8Array([...EMPTY_MODULE, ...VECTOR_TYPE]));
    if (!hasVectors || !WebAssembly.compileStreaming || typeof TransformStream !== "function")
      return `This browser is too old for this page. ${CURRENT_BROWSERS}`;
    try {
      new WebAssembly.Module(new Uint8Array(EMPTY_MODULE));
    } catch {
      return byPolicy("'wasm-unsafe-eval' for scripts");
    }
    const probe = document.createElement("div");
    probe.setAttribute("style", "width: 1px");
    return probe.style.width ? undefined : byPolicy("'unsafe-inline' in style-src-attr");
  }

  /**
   * The same bytes, which move the bar as they pass.
   * @param {ReadableStream<Uint8Array>} body
   * @param {number} size in bytes. The header would give that of the host's compressed copy
   */
  function counted(body, size) {
    const bar = document.querySelector("progress");
    let arrived = 0;
    return body.pipeThrough(
      new TransformStream({
        transform(chunk, stream) {
          arrived += chunk.length;
          if (bar && size) Object.assign(bar, { max: size, value: arrived });
          if (arrived === size) say("Starting…");
          else expectMore();
          stream.enqueue(chunk);
        },
      }),
    );
  }

  let stall = 0;

  /** @param {string} text */
  function say(text) {
    clearTimeout(stall);
    const status = document.getElementById("boot-status");
    if (status && status.textContent !== text) status.textContent = text;
  }

  function expectMore() {
    say("Loading…");
    stall = self.setTimeout(
      say,
      STALL_MS,
      "Nothing has arrived for a while. Check the connection, or reload.",
    );
  }

  /** @param {unknown} error why the program could not be loaded */
  async function advice(error) {
    // A violation is reported in a task after the failure that it causes.
    await new Promise((resolve) => setTimeout(resolve, 50));
    if (location.protocol === "file:" && !document.querySelector("script[data-file]"))
      return "This edition needs a web server; piecewise.html works from a disk.";
    if (self.origin === "null" && location.protocol !== "file:")
      return "It is embedded in a sandbox without allow-same-origin.";
    if (violated) return byPolicy(`the page’s own files in ${violated}`);
    if (error instanceof WebAssembly.CompileError) return "Its file may be damaged.";
    return "The connection or the site may be down.";
  }

  return { obstacle, expectMore, counted, advice };
})();
