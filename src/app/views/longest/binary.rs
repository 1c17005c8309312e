//! The paper's theorem on two letters.

use piecewise_engine::screen::TypedWord;
use piecewise_engine::views;
use piecewise_engine::views::longest::Binary;
use yew::prelude::*;

use super::Store;
use crate::app::components::{Part, block};
use crate::app::prose::{counted, number, word};

const ABOUT: &str = "Theorem 5.7 gives the maximum: $⌊h^2/4⌋ + h − 1$. The paper leaves three or more \
     letters open.";

pub fn theorem(store: &Store, binary: &Binary) -> Html {
    let run = |(index, length): (usize, &u32)| {
        block(
            index,
            ["A", "B"][index % 2],
            &length.to_string(),
            Classes::new(),
        )
    };
    let visit = views::blocks::state::open(TypedWord::spelt(&binary.text));
    let h = number(binary.h);
    html! {
        <Part name="binary" title="On two letters" about={say!(ABOUT)}>
            <p class="display">
                { say!("$⌊{}^2/4⌋ + {} − 1$ = ", &h, &h) }
                <b translate="no">{ number(binary.length) }</b>
            </p>
            <p>{ "This word reaches it:" }</p>
            <div class="blocks" translate="no">
                { for binary.blocks.iter().enumerate().map(run) }
                if binary.count > binary.blocks.len() {
                    <small>{ say!("… {} in all", counted(binary.count, "block")) }</small>
                }
                if binary.count == 0 {
                    { word("") }
                }
            </div>
            <div class="buttons">{ store.button("Reduce its blocks", visit) }</div>
        </Part>
    }
}
