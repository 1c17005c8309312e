//! Long strings from JavaScript.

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
    let (encoder, mut rest, mut bytes) = (TextEncoder::new(), text.clone(), Vec::new());
    // One byte for each UTF-16 unit is enough for ASCII, and three for anything.
    for width in [1, 3] {
        let start = bytes.len();
        bytes.resize(start + width * rest.length() as usize, 0);
        let done = encoder.encode_into(&rest, &mut bytes[start..]);
        bytes.truncate(start + done.written());
        rest = rest.slice(done.read(), rest.length());
    }
    bytes.shrink_to_fit();
    String::from_utf8(bytes).expect("an encoder writes UTF-8")
}
