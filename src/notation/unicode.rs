//! The two conversions of a letter that need Unicode's tables.
//!
//! The page takes them from JavaScript, since the tables would be a seventh of its download.

pub fn compose(letter: &str) -> String {
    if letter.is_ascii() { letter.into() } else { tables::compose(letter) }
}

/// The letter that stands for both cases.
pub fn fold(letter: &str) -> String {
    if letter.is_ascii() { letter.to_ascii_lowercase() } else { tables::lower(letter).replace('ς', "σ") }
}

#[cfg(not(all(feature = "worker", target_arch = "wasm32")))]
mod tables {
    pub fn compose(text: &str) -> String {
        unicode_normalization::UnicodeNormalization::nfc(text).collect()
    }

    pub fn lower(text: &str) -> String {
        text.to_lowercase()
    }
}

#[cfg(all(feature = "worker", target_arch = "wasm32"))]
mod tables {
    use js_sys::JsString;

    pub fn compose(text: &str) -> String {
        JsString::from(text).normalize("NFC").into()
    }

    pub fn lower(text: &str) -> String {
        JsString::from(text).to_lower_case().into()
    }
}
