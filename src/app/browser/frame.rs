//! Whether the page is in an iframe. The embedding page may forbid downloads, copying and workers without
//! any error, so messages about those ask here first.

use gloo::utils::window;

pub fn is_framed() -> bool {
    window()
        .top()
        .ok()
        .flatten()
        .is_none_or(|top| top != window())
}
