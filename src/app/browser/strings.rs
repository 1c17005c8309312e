//! Copies a long JavaScript string into a Rust one quickly, for pastes of megabytes.

use js_sys::JsString;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method, js_name = encodeInto)]
    fn encode_into(this: &TextEncoder, text: &JsString, room: &mut [u8]) -> Encoded;

    type Encoded;
    #[wasm_bindgen(method, getter)]
    fn read(this: &Encoded) -> u32;
    #[wasm_bindgen(method, getter)]
    fn written(this: &Encoded) -> usize;
}

/// Like `String::from`, which copies letter by letter and takes several times as long.
pub fn long_string(text: &JsString) -> String {
    // One byte for each UTF-16 unit is enough for ASCII, and three for anything.
    let (mut bytes, rest) = encode(text, 1);
    let (more, _) = encode(&rest, 3);
    bytes.reserve_exact(more.len());
    bytes.extend_from_slice(&more);
    String::from_utf8(bytes).expect("an encoder writes UTF-8")
}

/// The UTF-8 of as much as fits into `width` bytes for each unit, and the rest.
fn encode(text: &JsString, width: usize) -> (Vec<u8>, JsString) {
    let mut bytes = vec![0; width * text.length() as usize];
    let done = TextEncoder::new().encode_into(text, &mut bytes);
    bytes.truncate(done.written());
    (bytes, text.slice(done.read(), text.length()))
}
