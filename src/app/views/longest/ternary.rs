//! Our family of long words on three letters.

use piecewise_engine::query::Inputs;
use piecewise_engine::screen::TypedWord;
use piecewise_engine::views;
use piecewise_engine::views::longest::ternary::{MOST_BLOCKS, TernaryFamily, TernaryFamilyQuery};
use yew::prelude::*;

use super::{Store, StoreProps};
use crate::app::answer::{Status, use_answer};
use crate::app::components::{Part, answered};
use crate::app::prose::{counted, exponent, number, word};

const BY_PROOF: &str = "It has {}. Past {} blocks, its $h$ rests on the proof alone.";
const ABOUT: &str = "Our own family, beyond the paper. *Proved:* its complexity is $h$. *Computed:* no word is longer, \
    wherever the search has been run. *Conjectured:* no word is longer for any $h$.";

#[piecewise_macros::component]
pub fn ThreeLetters(StoreProps { store }: &StoreProps) -> Html {
    let (_, h) = store.own.limits();
    let answer = use_answer(Inputs::default(), TernaryFamilyQuery { h });
    let draw = |found: &Option<TernaryFamily>| match found {
        Some(found) => family(store, found, &answer.status),
        None => say!("It starts at $h = 2$."),
    };
    html! {
        <Part name="family" title="On three letters, without a search" about={say!(ABOUT)}>
            { answered(&answer, draw) }
        </Part>
    }
}

fn family(store: &Store, family: &TernaryFamily, status: &Status) -> Html {
    let (blocks, has_more) = &family.blocks;
    let length = counted(&family.length, "letter");
    let whole = family
        .measured
        .as_ref()
        .map(|measured| measured.0.clone())
        .filter(|_| *has_more);
    html! {
        <>
            <p
                class="display"
                translate="no"
                data-testid="longest-family"
                data-whole={whole}
                data-value={family.written.as_ref().and_then(|written| status.value(written))}
            >
                for (letter, length) in blocks {
                    { word(letter) }
                    if *length > 1 {
                        { exponent(&length.to_string()) }
                    }
                }
                if *has_more {
                    { "…" }
                }
            </p>
            <div class="buttons">
                if let Some((text, h)) = &family.measured {
                    <span>
                        { say!("It has {}, and $h = {}$ as computed just now.", &length, number(h)) }
                    </span>
                    { store.button("Open it", views::word::state::open(TypedWord::spelt(text))) }
                } else {
                    <span>{ say!(BY_PROOF, &length, number(MOST_BLOCKS)) }</span>
                }
            </div>
        </>
    }
}
