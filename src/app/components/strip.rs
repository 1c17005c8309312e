//! A word drawn letter by letter, with marks.

use yew::prelude::*;

use crate::app::prose::{number, visible};
use piecewise_engine::query::excerpt::{Excerpt, Mark};
use piecewise_input::display::width;

pub fn strip(excerpt: &Excerpt) -> Html {
    let letter = |(name, mark): &(String, Mark)| {
        let tag = match mark {
            Mark::Plain => "span",
            Mark::Used => "mark",
            Mark::Inserted => "ins",
            Mark::Removed => "del",
            Mark::Missing => "s",
        };
        html! {
            <@{tag}>{ visible(name) }</@>
        }
    };
    let is_spaced = excerpt.letters.iter().any(|(name, _)| width(name) > 1);
    let gap = |count: usize| {
        html! {
            if count > 0 {
                <small>{ say!("… {} more …", number(count)) }</small>
            }
        }
    };
    html! {
        <div class={classes!("strip", is_spaced.then_some("spaced"))} translate="no">
            { gap(excerpt.before) }
            { for excerpt.letters.iter().map(letter) }
            { gap(excerpt.after) }
            if excerpt.letters.is_empty() {
                { say!("$ε$") }
            }
        </div>
    }
}
