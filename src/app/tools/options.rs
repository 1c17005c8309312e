//! The Options menu beside a field: the switches for how a text is read as letters.

use yew::prelude::*;

use crate::app::components::Menu;
use crate::app::components::inputs::checkbox;
use piecewise_core::notation::Options;
use piecewise_engine::screen::Action;

type Switch = (&'static str, fn(&mut Options) -> &mut bool);

const SWITCHES: [Switch; 4] = [
    ("Ignore case", |options| &mut options.ignore_case),
    ("Count spaces as letters", |options| {
        &mut options.keep_spaces
    }),
    (
        "Read each item between spaces or commas as a letter",
        |options| &mut options.separated,
    ),
    ("Read every character as a letter", |options| {
        &mut options.literal
    }),
];

const NOTATION: &str =
    "Exponents repeat: `a^3b` is `aaab`, and `(ab)^2` is `abab`. Simple LaTeX is understood.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub options: Options,
    pub send: Callback<Action>,
}

#[piecewise_macros::component]
pub fn ReadingOptions(&Props { options, ref send }: &Props) -> Html {
    let checkbox = |&(label, switch): &Switch| {
        let mut options = options;
        let checked = *switch(&mut options);
        *switch(&mut options) = !checked;
        checkbox(
            label,
            checked,
            send.reform(move |_| Action::SetOptions(options)),
        )
    };
    let in_use = SWITCHES
        .iter()
        .filter(|(_, switch)| *switch(&mut options.clone()))
        .count();
    let label = html! {
        <>
            { "Options" }
            if in_use > 0 {
                <span class="badge">{ in_use }</span>
            }
        </>
    };
    html! {
        <Menu {label}>
            { for SWITCHES.iter().map(checkbox) }
            <p class="aside">{ say!(NOTATION) }</p>
        </Menu>
    }
}
