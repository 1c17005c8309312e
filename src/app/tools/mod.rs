//! The ways to get words in and results out that views share: [`InputRow`] at the top of a view, and the pieces of the
//! Export dialog.

pub mod copying;
mod deliver;
pub mod export;
mod file;
mod generate;
mod input_row;
mod options;
pub mod permalink;
pub mod qr_code;

pub use copying::CopyButton;
pub use deliver::{outcome, use_delivery};
pub use file::{FileOpener, choose_file};
pub use input_row::InputRow;
