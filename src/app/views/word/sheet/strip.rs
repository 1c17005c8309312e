//! The word at the head of the sheet: cuts between its letters, and positions under them.

use std::rc::Rc;

use yew::prelude::*;

use piecewise_input::display::{clip, width};

use super::geometry::WIDEST_LETTER;
use super::rows::FIRST_ARIA_INDEX;
use crate::app::prose::{number, visible};

/// Longer numbers would run into each other, so only every fifth is shown.
const FIRST_CROWDED_NUMBER: usize = 1000;

/// What stands over a column.
#[derive(PartialEq)]
pub struct Heading {
    /// The letter after its cut, and whether that is struck out.
    pub letter: Option<String>,
    pub removed: bool,
    /// The rule on show is about that letter.
    pub is_read: bool,
    /// The letter slipped in at its cut.
    pub inserted: Option<String>,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub headings: Rc<[Heading]>,
    pub first: usize,
}

#[piecewise_macros::component]
pub fn Strip(
    &Props {
        ref headings,
        first,
    }: &Props,
) -> Html {
    html! {
        <div class="head" translate="no" role="row" aria-rowindex="1">
            <div key="label" class="label" translate="yes" role="columnheader" aria-colindex="1">
                <small class="cut">{ "cut" }</small>
                <var translate="no">{ "u" }</var>
                <small class="position">{ "position" }</small>
            </div>
            { for (first..).zip(headings.iter()).map(|(cut, each)| heading(cut, each, cut == first)) }
        </div>
    }
}

/// A letter, cut short if it is wider than a column can be.
pub fn fitted(name: &str) -> String {
    visible(&if width(name) > WIDEST_LETTER {
        clip(name, WIDEST_LETTER - 1)
    } else {
        name.into()
    })
}

fn heading(cut: usize, heading: &Heading, is_first: bool) -> Html {
    let class = |name: &'static str, index: usize| {
        if index < FIRST_CROWDED_NUMBER || index.is_multiple_of(5) {
            name
        } else {
            "unseen"
        }
    };
    html! {
        <div
            key={cut}
            role="columnheader"
            aria-colindex={is_first.then(|| (cut + FIRST_ARIA_INDEX).to_string())}
        >
            <small class={class("cut", cut)}>{ number(cut) }</small>
            if let Some(letter) = &heading.inserted {
                <ins translate="no">{ fitted(letter) }</ins>
            }
            if let Some(letter) = &heading.letter {
                <@{if heading.removed { "del" } else { "span" }}
                    class={classes!("letter", heading.is_read.then_some("read"))}
                >
                    { fitted(letter) }
                </@>
                <small class={class("position", cut + 1)} aria-hidden="true">
                    { number(cut + 1) }
                </small>
            }
        </div>
    }
}
