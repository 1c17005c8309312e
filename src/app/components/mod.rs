//! The parts that views share.

mod copy_link;
mod examples;
mod field;
pub mod grid;
mod options;
mod player;
mod reading;
mod slider;
mod strip;

pub use copy_link::CopyLink;
pub use examples::{Example, examples};
pub use field::WordField;
pub use player::Player;
pub use slider::Slider;
pub use strip::strip;
use yew::prelude::*;

use super::answer::Status;
use crate::shown::Failure;

pub fn button(class: &'static str, label: Html, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{ label }</button> }
}

/// A titled part of a view, with its explanation in the margin.
pub fn part(title: Html, margin: Html, body: Html) -> Html {
    html! {
        <section class="part">
            <div class="margin"><h2>{ title }</h2>{ margin }</div>
            <div class="body">{ body }</div>
        </section>
    }
}

/// Says why there is no answer, unless a field already does.
pub fn trouble(status: &Status) -> Html {
    let message = match &status.failure {
        Some(Failure::Refused(message)) => message,
        Some(Failure::Heavy) => "This word is too long for this view: the limit is 200,000 letters.",
        Some(Failure::Unreadable) | None => return Html::default(),
    };
    html! { <p class="notice" role="alert" data-testid="error">{ message }</p> }
}
