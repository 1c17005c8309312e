//! The parts that views share.

mod activity;
mod block;
mod dialog;
mod examples;
mod field;
pub mod grid;
pub mod inputs;
mod options;
mod order;
mod player;
pub mod plot;
mod reading;
mod slider;
mod spoken;
mod strip;

pub use activity::ActivityBar;
pub use block::block;
pub use dialog::{Dialog, close_dialog};
pub use examples::{Example, examples};
pub use field::WordField;
pub use order::order;
pub use player::Player;
pub use slider::Slider;
pub use spoken::spoken;
pub use strip::strip;
use yew::prelude::*;

use super::answer::{Answer, Status};
use super::prose::{group, paragraph};
use crate::shown::Failure;

pub fn button(class: &'static str, label: Html, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" {class} {onclick}>{ label }</button> }
}

/// A button that is off when it has nothing to do.
pub fn button_if(label: &'static str, onclick: Option<Callback<MouseEvent>>) -> Html {
    html! { <button type="button" disabled={onclick.is_none()} {onclick}>{ label }</button> }
}

/// A result, with the hooks that tests read. `exact` is its value in full.
pub fn result(id: &'static str, status: &Status, exact: &str, shown: Html) -> Html {
    html! { <span data-testid={id} data-value={status.value(exact)}>{ shown }</span> }
}

/// An answer as `draw` draws it, dimmed if it is out of date, under the reason why there is none.
pub fn answered<T>(answer: &Answer<T>, draw: impl FnOnce(&T) -> Html) -> Html {
    framed(&answer.status, answer.latest.as_deref().map(draw))
}

fn framed(status: &Status, content: Option<Html>) -> Html {
    group("", [trouble(status), group(status.class().unwrap_or_default(), content)])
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
    let (message, retry) = match &status.failure {
        Some(Failure::Refused(message)) => (message.as_str(), None),
        Some(Failure::Crashed | Failure::Heavy) => (
            "The background worker stopped or could not be loaded, perhaps for lack of memory. Your word is kept.",
            Some(("Try again", status.retry.reform(drop))),
        ),
        Some(Failure::Unreadable) | None => return Html::default(),
    };
    notice(paragraph(message.into()), true, retry)
}

/// A button's label and action.
type Remedy = Option<(&'static str, Callback<MouseEvent>)>;

/// An error or a remark, with a button if there is something to do about it.
pub fn notice(content: Html, is_error: bool, remedy: Remedy) -> Html {
    quiet_notice(content, is_error, remedy, Some(if is_error { "alert" } else { "status" }))
}

/// A notice that announces itself only if it has a `role`.
fn quiet_notice(content: Html, is_error: bool, remedy: Remedy, role: Option<&'static str>) -> Html {
    let remedy = remedy.map(|(label, onclick)| button("", label.into(), onclick));
    let class = if is_error { "notice" } else { "notice remark" };
    html! { <div {class} {role} data-testid={is_error.then_some("error")}>{ content }{ remedy }</div> }
}

/// A box that scrolls sideways, by the keyboard too.
pub fn scroller(label: &str, content: Html) -> Html {
    html! { <div class="scroller" tabindex="0" role="group" aria-label={label.to_owned()}>{ content }</div> }
}
