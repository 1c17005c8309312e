//! Reading a file that the user chose.

use js_sys::Uint8Array;
use piecewise_input::decode::{Decoder, MAX_FILE_BYTES, file_limit};
use wasm_bindgen_futures::JsFuture;
use web_sys::File;

/// What is decoded at a time, so that the page stays responsive and the bytes are never held whole.
const PIECE_BYTES: usize = 1 << 20;

/// The file's text, and the name of its encoding if that had to be guessed.
pub async fn read_text(file: &File) -> Result<(String, Option<&'static str>), String> {
    if file.size() > MAX_FILE_BYTES as f64 {
        return Err(format!(
            "This file is too large: the limit is {}.",
            file_limit()
        ));
    }
    let size = file.size() as usize;
    let unreadable = |_| "This could not be read. Is it a folder?".to_owned();
    let mut decoder = Decoder::new(size);
    for start in (0..size.max(1)).step_by(PIECE_BYTES) {
        let piece = file
            .slice_with_f64_and_f64(start as f64, (start + PIECE_BYTES) as f64)
            .map_err(unreadable)?;
        let bytes = JsFuture::from(piece.array_buffer())
            .await
            .map_err(unreadable)?;
        decoder.feed(&Uint8Array::new(&bytes).to_vec())?;
    }
    decoder.finish()
}
