import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "package", "target"] },
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["static/*.js"],
    languageOptions: { sourceType: "script", globals: { wasm_bindgen: "readonly" } },
  },
];
