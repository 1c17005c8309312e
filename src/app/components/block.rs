//! One block of a word on two letters.

use yew::prelude::*;

use crate::app::prose::{exponent, word};

/// The block with `index` others before it. `marks` are further classes.
pub fn block(index: usize, letter: &str, length: &str, marks: Classes) -> Html {
    let class = classes!("block", (index % 2 == 1).then_some("second"), marks);
    // Widths grow with the length at first, and then only with its digits.
    let style = format!(
        "--size:{}",
        length.parse::<u8>().map_or(12, |length| length.min(12))
    );
    html! {
        <span {class} {style}>{ word(letter) }{ exponent(length) }</span>
    }
}
