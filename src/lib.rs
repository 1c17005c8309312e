//! Simon's congruence and the piecewise complexity of words, after Ph. Schnoebelen and
//! I. Vialard, *On the piecewise complexity of words* (arXiv:2412.16560).
//!
//! [`notation`] reads text into a [`Word`], and [`theory`] computes on its letters. The `web`
//! feature, on by default, adds the browser page; turn it off to use the library alone.
//!
//! ```
//! use piecewise::{Word, theory};
//!
//! let word: Word = "ABRACADABRA".parse()?;
//! let letters = word.letters().expect("short enough to write out");
//! assert_eq!((theory::h(&letters), theory::rho(&letters)), (4, 3));
//! # Ok::<(), piecewise::notation::Error>(())
//! ```

pub mod notation;
pub mod theory;
mod word;

pub use num_bigint::BigUint;
pub use word::{Alphabet, Letter, MAX_LETTERS, Word};

#[cfg(feature = "web")]
mod app;
#[cfg(feature = "worker")]
mod export;
#[cfg(feature = "worker")]
mod families;
#[cfg(feature = "worker")]
mod files;
#[cfg(feature = "worker")]
mod random;
// Built alone, the worker leaves unused what only the page calls.
#[cfg(feature = "worker")]
#[cfg_attr(not(feature = "web"), allow(dead_code))]
mod shown;
#[cfg(feature = "web")]
mod state;
#[cfg(feature = "worker")]
#[cfg_attr(not(feature = "web"), allow(dead_code))]
mod text;
#[cfg(feature = "worker")]
#[cfg_attr(not(feature = "web"), allow(dead_code))]
mod worker;

// The entry points of `src/bin/`. They are not part of the library's interface.
#[cfg(feature = "web")]
#[doc(hidden)]
pub use app::start;
#[cfg(feature = "worker")]
#[doc(hidden)]
pub use worker::serve;
