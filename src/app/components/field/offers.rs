//! What the recogniser says of a field's text: a warning, the readings that apply with a way to undo
//! them, and those on offer.

use piecewise_engine::screen::{ALPHABET, Action, Field, PageAction, U};
use piecewise_input::import::pasted;
use piecewise_input::readings::{LIST_RECIPE, PLAIN, RECIPE, REFUSED, Readings};
use piecewise_input::recognition::{Certainty, Recognition, TextKind, Wanted, recognise};
use piecewise_input::text::Text;
use yew::prelude::*;

use crate::app::callback::Filter;
use crate::app::store::Store;

const SCRIPTS_KEPT: &str = "Raised and lowered digits were kept.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub field: Field,
    /// The text as it would be without the exponents of pasted markup.
    #[prop_or_default]
    pub plain: Option<Text>,
    /// What else there is to warn of, which the recogniser's own warning takes the place of.
    #[prop_or_default]
    pub warning: Option<String>,
}

#[piecewise_macros::component]
pub fn Offers(props: &Props) -> Html {
    let (store, field) = (&props.store, props.field);
    let (text, own) = (store.subject.input(field), store.text(field).readings());
    let found = use_memo(
        (
            text.clone(),
            store.subject.options,
            store.get(ALPHABET).cloned(),
        ),
        |(text, ..)| recognise(text, store.context(field)),
    );

    let is_doubtful = matches!(found.certainty(), Certainty::Odd | Certainty::Unknown)
        || matches!(found.kind, TextKind::Automaton(_));
    let warning = is_doubtful
        .then(|| found.reason())
        .or(props.warning.clone());
    let is_refused = own.has(&REFUSED) && is_doubtful;
    // A recipe is no word, so it cannot be read as it stands.
    let is_recipe = own.has(&RECIPE) || own.has(&LIST_RECIPE);
    let is_confirmed = own.has(&PLAIN) || is_recipe;
    let is_own_kind = found.kind != TextKind::List || field.is_list();
    let offers = found.guess.clone().offers(text.readings());
    let shown = own.without(&REFUSED);
    html! {
        <>
            if let Some(warning) = warning.filter(|_| !is_refused && !is_confirmed) {
                <span class="warning" data-testid="warning">{ warning }</span>
                { " " }
            }
            if !is_confirmed {
                { other_view_button(store, field, &found, is_refused) }
            }
            for readings in offers.into_iter().filter(|_| is_own_kind && !is_recipe) {
                { suggestion(readings.offer(), store.on_click(Action::Reread(field, readings))) }
            }
            if let Some(plain) = &props.plain {
                { applied(SCRIPTS_KEPT.into(), store.on_click(Action::Replace(field, plain.clone()))) }
            } else if is_recipe {
                <span class="applied">{ shown.remark() }{ " " }</span>
            } else if !shown.is_empty() {
                { applied(shown.remark(), store.on_click(Action::Reread(field, Readings::default()))) }
            }
        </>
    }
}

/// The button for a text that is not of the kind that its field is for.
fn other_view_button(store: &Store, field: Field, found: &Recognition, is_refused: bool) -> Html {
    let (label, wanted) = match found.kind {
        TextKind::Lines | TextKind::List if field == U => {
            ("Open its lines as a list", Wanted::List)
        }
        TextKind::WordWithOperators => ("Open it as a language", Wanted::Language),
        TextKind::Automaton(_) if !is_refused => ("Read it as an automaton", Wanted::Language),
        TextKind::Document(_) | TextKind::Automaton(_) => {
            let confirm = Action::Reread(field, Readings::default().and(&PLAIN));
            return suggestion(these_are_letters(field.wanted), store.on_click(confirm));
        }
        _ => return Html::default(),
    };
    let state = store.common.clone();
    let open = store.send.when(move |_| {
        let text = state.text(field);
        Some(
            match pasted(text.clone(), state.context(Field { wanted, ..field })) {
                Ok(import) => PageAction::Import(field, import.content, state.options).into(),
                Err(_) => Action::Reread(field, Readings::default().and(&REFUSED)),
            },
        )
    });
    suggestion(label, open)
}

/// The label of the button that overrules a refusal.
pub fn these_are_letters(wanted: Wanted) -> &'static str {
    match wanted {
        Wanted::Language => "These are letters and operators",
        Wanted::Word | Wanted::List => PLAIN.offer,
    }
}

pub fn suggestion(label: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <>
            <button type="button" class="suggestion" data-testid="suggestion" {onclick}>
                { label }
            </button>
            { " " }
        </>
    }
}

fn applied(remark: String, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <>
            <span class="applied">{ remark }</span>
            { " " }
            <button type="button" {onclick}>{ "Undo" }</button>
            { " " }
        </>
    }
}
