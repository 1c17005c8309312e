//! The form that generates a word of a well-known family, such as Fibonacci or Thue–Morse, or a list of all
//! short words.

use piecewise_core::notation::Options;
use piecewise_engine::screen::{PageAction, U};
use piecewise_input::import::Content;
use piecewise_input::readings::{LIST_RECIPE, RECIPE, Readings};
use piecewise_input::recipes::{Family, Recipe};
use piecewise_input::text::Text;
use yew::prelude::*;

use crate::app::callback::Setter;
use crate::app::components::inputs::{button_if, checkbox, number_input, select};
use crate::app::components::{Notice, close_dialog};
use crate::app::store::StoreProps;

/// A word of up to so many letters goes into its field as it is. A longer one, and any list, goes as its recipe.
const LONGEST_WRITTEN_OUT: usize = 200;

struct FamilyChoice {
    family: Family,
    name: &'static str,
    /// What its number means, and a good one to start with.
    number_label: &'static str,
    usual: u64,
    about: &'static str,
}

/// In the order of [`Family`].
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
    is_up_to_symmetry: bool,
}

impl FormValues {
    fn recipe(self) -> Option<Recipe> {
        let family = match FAMILIES[self.kind].family {
            Family::AllWords if self.is_up_to_symmetry => Family::AllPatterns,
            family => family,
        };
        Some(Recipe {
            family,
            n: self.n?,
            letters: self.letters.unwrap_or(2),
            seed: self.seed.unwrap_or(0),
        })
    }
}

fn action(recipe: Recipe, size: usize) -> PageAction {
    close_dialog();
    let kept = |reading| Text::from(recipe.to_string()).with(Readings::default().and(reading));
    let content = match size {
        _ if recipe.is_list() => Content::List(kept(&LIST_RECIPE)),
        ..=LONGEST_WRITTEN_OUT => Content::Word(recipe.text().into()),
        _ => Content::Word(kept(&RECIPE)),
    };
    PageAction::Import(U, content, Options::default())
}

#[piecewise_macros::component]
pub fn GeneratorForm(StoreProps { store }: &StoreProps) -> Html {
    let form = use_state(|| {
        let kind = if store
            .descriptor
            .file_field
            .is_some_and(|field| field.is_list())
        {
            Family::AllWords as usize
        } else {
            0
        };
        FormValues {
            kind,
            n: Some(FAMILIES[kind].usual),
            letters: Some(2),
            seed: Some(1),
            is_up_to_symmetry: false,
        }
    });
    let sized = form.recipe().map(|recipe| {
        recipe
            .size()
            .map(|size| store.on(move |_| action(recipe, size)))
    });
    html! {
        <div>
            { fields(*form, form.callback()) }
            <p class="aside">{ say!(FAMILIES[form.kind].about) }</p>
            <div class="buttons">{ button_if("Make it", sized.clone().and_then(Result::ok)) }</div>
            if let Some(Err(refusal)) = sized {
                <Notice is_error=true>
                    <p>{ refusal }</p>
                </Notice>
            }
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
    let set_symmetry = change.reform(move |is_up_to_symmetry| FormValues {
        is_up_to_symmetry,
        ..form
    });
    let set_seed = change.reform(move |seed| FormValues { seed, ..form });
    html! {
        <div class="buttons">
            { select("Kind".into(), names, form.kind, set_kind) }
            { number_input(number_label.into(), form.n, set_n) }
            if matches!(family, Family::DeBruijn | Family::Random | Family::AllWords) {
                { number_input("Letters".into(), form.letters, set_letters) }
            }
            if family == Family::AllWords {
                { checkbox("Up to renaming and reversal", form.is_up_to_symmetry, set_symmetry) }
            }
            if family == Family::Random {
                { number_input("Seed".into(), form.seed, set_seed) }
            }
        </div>
    }
}
