//! Being embedded in another page, which may forbid things without saying so.

use gloo::utils::window;

pub fn is_framed() -> bool {
    window()
        .top()
        .ok()
        .flatten()
        .is_none_or(|top| top != window())
}
