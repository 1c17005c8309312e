//! Showing an answer, or why there is none.
//!
//! Wrap a view's results in [`answered`], and each value that tests read in [`result`].

use piecewise_engine::query::Failure;
use yew::prelude::*;

use super::Notice;
use crate::app::answer::{Answer, Status};
use crate::app::browser::{address, frame};
use crate::app::prose::word;

/// A result, with the hooks that tests read. `exact` is its value in full.
pub fn result(id: &'static str, status: &Status, exact: &str, shown: Html) -> Html {
    html! {
        <span translate="no" data-testid={id} data-value={status.value(exact)}>{ shown }</span>
    }
}

/// A result that is a word. It is copied whole, even if `abridged` leaves its middle out.
pub fn word_result(id: &'static str, status: &Status, whole: &str, abridged: &str) -> Html {
    let copied = abridged.contains('…').then(|| whole.to_owned());
    result(
        id,
        status,
        whole,
        html! {
            <span data-whole={copied}>{ word(abridged) }</span>
        },
    )
}

/// An answer as `draw` draws it, dimmed if it is out of date, under the reason why there is none.
pub fn answered<T>(answer: &Answer<T>, draw: impl FnOnce(&T) -> Html) -> Html {
    framed(&answer.status, answer.latest.as_deref().map(draw))
}

fn framed(status: &Status, content: Option<Html>) -> Html {
    html! {
        <div>
            { failure_notice(status) }
            <div class={status.class()}>{ content }</div>
        </div>
    }
}

/// Says why there is no answer, unless a field or the progress bar already does.
pub fn failure_notice(status: &Status) -> Html {
    match &status.failure {
        Some(Failure::Refused(message)) => {
            html! {
                <Notice is_error=true>
                    <p>{ message }</p>
                </Notice>
            }
        }
        Some(Failure::Crashed | Failure::Heavy) => html! {
            <Notice is_error=true remedy={("Try again", status.retry.reform(drop))}>
                <p>
                    { "The background worker stopped, perhaps for lack of memory. Your word \
                     is kept." }
                </p>
            </Notice>
        },
        Some(Failure::NoWorker) => html! {
            <Notice is_error=true remedy={("Try again", status.retry.reform(drop))}>
                <p>
                    { "Long work needs a background worker, and the browser would not start one. " }
                    if frame::is_framed() {
                        <a href={address()} target="_blank">{ "Try a tab of its own." }</a>
                    }
                </p>
            </Notice>
        },
        Some(Failure::Cancelled | Failure::Unreadable) | None => Html::default(),
    }
}

/// A value in large type, over what it means.
pub fn card(equation: Html, meaning: Html) -> Html {
    html! {
        <div class="value">
            <span class="equation">{ equation }</span>
            <span class="meaning">{ meaning }</span>
        </div>
    }
}
