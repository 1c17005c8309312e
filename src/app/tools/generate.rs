//! The menu of the field's usual words.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::answer::use_errand;
use crate::app::callback::Setter;
use crate::app::components::inputs::{number_input, select};
use crate::app::components::{button_if, close_dialog, trouble};
use crate::app::prose::{aside, group};
use crate::app::store::StoreProps;
use crate::shown::generate::{Family, Generate};
use crate::state::{Action, Field};

/// A family, its name, what its number means, a good one to start with, and what it is.
const FAMILIES: [(Family, &str, &str, u64, &str); 6] = [
    (
        Family::Fibonacci,
        "Fibonacci",
        "Length",
        21,
        "`a`, `ab`, `aba`, `abaab`: each word is the last followed by the one before.",
    ),
    (Family::ThueMorse, "Thue–Morse", "Length", 16, "`a`, `ab`, `abba`: each word is followed by its opposite."),
    (Family::Zimin, "Zimin", "Order", 4, "`a`, `aba`, `abacaba`: two copies around a new letter."),
    (Family::DeBruijn, "de Bruijn", "Order", 3, "Every word of that length stands in it exactly once, without gaps."),
    (Family::Random, "Random", "Length", 20, "The same seed always gives the same word."),
    (Family::AllWords, "All words", "Up to length", 5, "These go into the list."),
];

#[component]
pub fn Generator(StoreProps { store }: &StoreProps) -> Html {
    // The family's index, its number, the letters and the seed.
    let form = use_state(|| (0, [Some(FAMILIES[0].3), Some(2), Some(1)]));
    let arrive = store.send.reform(|answer: Rc<(Family, String)>| {
        let (family, text) = Rc::unwrap_or_clone(answer);
        close_dialog();
        Action::Import {
            field: if family == Family::AllWords { Field::List } else { Field::U },
            text: text.into(),
            literal: false,
        }
    });
    let errand = use_errand::<Generate>(store.inputs(&[]), arrive);

    let (index, numbers) = *form;
    let (family, _, meaning, _, about) = FAMILIES[index];
    let change = form.callback();
    let field = |slot: usize, label: &'static str| {
        let on_change = change.reform(move |value| {
            let mut numbers = numbers;
            numbers[slot] = value;
            (index, numbers)
        });
        number_input(label.into(), numbers[slot], on_change)
    };
    let names = FAMILIES.iter().map(|family| family.1.into()).collect();
    let mut controls = vec![
        select(
            "Kind".into(),
            names,
            index,
            change.reform(move |index: usize| (index, [Some(FAMILIES[index].3), numbers[1], numbers[2]])),
        ),
        field(0, meaning),
    ];
    controls
        .extend(matches!(family, Family::DeBruijn | Family::Random | Family::AllWords).then(|| field(1, "Letters")));
    controls.extend((family == Family::Random).then(|| field(2, "Seed")));
    let go = numbers[0].map(|n| {
        errand.ask.reform(move |_| Generate {
            family,
            n,
            letters: numbers[1].unwrap_or(2),
            seed: numbers[2].unwrap_or(0),
        })
    });
    group(
        "",
        [
            group("buttons", controls),
            aside(say!(about)),
            group("buttons", [button_if("Make it", go)]),
            trouble(&errand.status),
        ],
    )
}
