// Starts the page's WebAssembly program.
"use strict";

(async () => {
  const bindings = /** @type {HTMLScriptElement} */ (document.getElementById("bindings"));
  const response = await fetch(String(bindings.dataset.wasm));
  await wasm_bindgen({ module_or_path: await WebAssembly.compile(await response.arrayBuffer()) });
})();
