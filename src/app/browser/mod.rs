//! The browser's services, each behind a few functions that cannot throw.

pub mod clipboard;
pub mod history;
pub mod keys;
pub mod scroll;
pub mod width;

/// A fresh seed, short enough to read out in class.
pub fn seed() -> u64 {
    (js_sys::Math::random() * 1e6) as u64
}
