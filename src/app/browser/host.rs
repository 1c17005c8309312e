//! Bindings to `static/boot.js`, which starts workers, fetches the site's files and shows the message after
//! a crash.

use js_sys::Promise;
use wasm_bindgen::prelude::*;
use web_sys::Worker;

#[wasm_bindgen(js_namespace = piecewise)]
extern "C" {
    /// A worker that runs this same program.
    #[wasm_bindgen(catch, js_name = spawnWorker)]
    pub fn spawn_worker() -> Result<Worker, JsValue>;

    /// Resolves to the text of one of the site's files.
    #[wasm_bindgen(js_name = loadText)]
    pub fn load_text(name: &str) -> Promise;

    /// The address of one of the site's documents, if this edition has it.
    #[wasm_bindgen(js_name = addressOf)]
    pub fn address_of(name: &str) -> Option<String>;

    /// Replaces the page with a message, and a link that starts it again.
    pub fn crashed();

    /// Gives it a function for that link's fragment.
    #[wasm_bindgen(js_name = rescueWith)]
    pub fn rescue_with(link: &JsValue);

    #[wasm_bindgen(js_name = reloadOnRebuild)]
    pub fn reload_on_rebuild();
}
