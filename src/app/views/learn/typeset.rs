//! The pieces that lessons and exercises share.

use yew::prelude::*;

/// A page's title, which takes the focus when the page is turned.
pub fn heading(title: Html) -> Html {
    html! {
        <h2 tabindex="-1">{ title }</h2>
    }
}

/// The response to an answer, if there has been one: whether it was right, and what to add.
pub fn feedback(response: Option<(Option<bool>, Html)>) -> Html {
    let (is_right, reason) = response.unwrap_or_default();
    html! {
        <p class="feedback" role="status" tabindex="-1" data-testid="feedback">
            if is_right == Some(true) {
                <b class="right">{ "✓ Right." }</b>
                { " " }
            }
            if is_right == Some(false) {
                <b class="wrong">{ "✗ Not so." }</b>
                { " " }
            }
            { reason }
        </p>
    }
}
