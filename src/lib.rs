//! Simon's congruence and the piecewise complexity of words, after Ph. Schnoebelen and
//! I. Vialard, *On the piecewise complexity of words* (arXiv:2412.16560).
//!
//! [`notation`] reads text into a [`Word`], and [`theory`] computes on its letters.
//! [`language`] does the same for regular languages. The default feature adds
//! the `piecewise` command; turn it off to use the library alone.
//!
//! ```
//! use piecewise::{Word, theory};
//!
//! let word: Word = "ABRACADABRA".parse()?;
//! let letters = word.letters().expect("short enough to write out");
//! assert_eq!((theory::h(&letters), theory::rho(&letters)), (4, 3));
//! # Ok::<(), piecewise::notation::Error>(())
//! ```

#[doc(inline)]
pub use piecewise_core::{
    Alphabet, BigUint, Letter, MAX_LETTERS, Word, language, notation, theory,
};

#[cfg(feature = "web")]
mod app;

// The entry point of `src/bin/app.rs`. It is not part of the library's interface.
#[cfg(feature = "web")]
#[doc(hidden)]
pub use app::start;
