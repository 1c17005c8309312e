//! The form that generates a word of a well-known family, such as Fibonacci or Thue–Morse, or a list of all
//! short words.

use std::rc::Rc;

use piecewise_engine::queries::generate::{Family, GeneratedWordQuery};
use piecewise_engine::state::list::WORDS;
use piecewise_engine::state::{Action, U};
use yew::prelude::*;

use crate::app::answer::use_on_demand;
use crate::app::callback::Setter;
use crate::app::components::inputs::{button_if, number_input, select};
use crate::app::components::{close_dialog, failure_notice};
use crate::app::store::StoreProps;

struct FamilyChoice {
    family: Family,
    name: &'static str,
    /// What its number means, and a good one to start with.
    number_label: &'static str,
    usual: u64,
    about: &'static str,
}

const FAMILIES: [FamilyChoice; 6] = [
    FamilyChoice {
        family: Family::Fibonacci,
        name: "Fibonacci",
        number_label: "Length",
        usual: 21,
        about: "`a`, `ab`, `aba`, `abaab`: each word is the last followed by the one before.",
    },
    FamilyChoice {
        family: Family::ThueMorse,
        name: "Thue–Morse",
        number_label: "Length",
        usual: 16,
        about: "`a`, `ab`, `abba`: each word is followed by its opposite.",
    },
    FamilyChoice {
        family: Family::Zimin,
        name: "Zimin",
        number_label: "Order",
        usual: 4,
        about: "`a`, `aba`, `abacaba`: two copies around a new letter.",
    },
    FamilyChoice {
        family: Family::DeBruijn,
        name: "de Bruijn",
        number_label: "Order",
        usual: 3,
        about: "Every word of that length stands in it exactly once, without gaps.",
    },
    FamilyChoice {
        family: Family::Random,
        name: "Random",
        number_label: "Length",
        usual: 20,
        about: "The same seed always gives the same word.",
    },
    FamilyChoice {
        family: Family::AllWords,
        name: "All words",
        number_label: "Up to length",
        usual: 5,
        about: "These go into the list.",
    },
];

#[derive(Clone, Copy)]
struct FormValues {
    kind: usize,
    n: Option<u64>,
    letters: Option<u64>,
    seed: Option<u64>,
}

impl FormValues {
    fn query(self) -> Option<GeneratedWordQuery> {
        Some(GeneratedWordQuery {
            family: FAMILIES[self.kind].family,
            n: self.n?,
            letters: self.letters.unwrap_or(2),
            seed: self.seed.unwrap_or(0),
        })
    }
}

fn action(answer: Rc<(Family, String)>) -> Action {
    let (family, text) = Rc::unwrap_or_clone(answer);
    close_dialog();
    let field = if family == Family::AllWords { WORDS } else { U };
    Action::Import(field, text.into())
}

#[component]
pub fn GeneratorForm(StoreProps { store }: &StoreProps) -> Html {
    let form = use_state(|| FormValues {
        kind: 0,
        n: Some(FAMILIES[0].usual),
        letters: Some(2),
        seed: Some(1),
    });
    let request = use_on_demand::<GeneratedWordQuery>(store.inputs(&[]), store.on(action));

    let make = form.query().map(|query| request.ask.reform(move |_| query));
    html! {
        <div>
            { fields(*form, form.callback()) }
            <p class="aside">{ say!(FAMILIES[form.kind].about) }</p>
            <div class="buttons">{ button_if("Make it", make) }</div>
            { failure_notice(&request.status) }
        </div>
    }
}

fn fields(form: FormValues, change: Callback<FormValues>) -> Html {
    let FamilyChoice {
        family,
        number_label,
        ..
    } = FAMILIES[form.kind];
    let names = FAMILIES.iter().map(|kind| kind.name.into()).collect();
    let set_kind = change.reform(move |kind: usize| FormValues {
        kind,
        n: Some(FAMILIES[kind].usual),
        ..form
    });
    let set_n = change.reform(move |n| FormValues { n, ..form });
    let set_letters = change.reform(move |letters| FormValues { letters, ..form });
    let set_seed = change.reform(move |seed| FormValues { seed, ..form });
    html! {
        <div class="buttons">
            { select("Kind".into(), names, form.kind, set_kind) }
            { number_input(number_label.into(), form.n, set_n) }
            if matches!(family, Family::DeBruijn | Family::Random | Family::AllWords) {
                { number_input("Letters".into(), form.letters, set_letters) }
            }
            if family == Family::Random {
                { number_input("Seed".into(), form.seed, set_seed) }
            }
        </div>
    }
}
