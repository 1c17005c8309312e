// Runs in the worker, after the script that wasm-bindgen generates for it. The first message is
// the compiled program, and the rest are requests for src/worker.rs.
"use strict";

/** @type {Uint8Array[][]} */
const waiting = [];
/** @type {(request: Uint8Array[]) => void} */
let handle = (request) => void waiting.push(request);

Object.assign(self, {
  /** @param {(request: Uint8Array[]) => void} handler */
  onRequest(handler) {
    handle = handler;
    waiting.splice(0).forEach((request) => setTimeout(handler, 0, request));
  },
});

self.onmessage = ({ data }) => {
  if (data instanceof WebAssembly.Module) wasm_bindgen({ module_or_path: data }).catch(reportError);
  else handle(data);
};
