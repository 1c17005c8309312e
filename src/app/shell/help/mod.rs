//! The dialog that explains the shortcuts and the symbols.
//!
//! The shell mounts [`Help`] once. It opens on the ? button or key, and on a click on a symbol.

mod about;
mod shortcuts;
mod symbols;

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::keys::Keys;
use crate::app::browser::listen;
use crate::app::browser::preferences::use_preference;
use crate::app::callback::{Filter, Setter};
use crate::app::components::Dialog;
use crate::app::components::inputs::checkbox;
use crate::app::store::StoreProps;

use symbols::Symbols;

const SHORTCUTS_SWITCH_LABEL: &str = "Use the shortcuts that are a single character";

#[derive(Clone, PartialEq)]
enum Topic {
    Everything,
    /// The symbols of a formula.
    Symbols(String),
}

/// What a click asks to have explained. A symbol on a control is part of that control.
fn topic(event: Event) -> Option<Option<Topic>> {
    let target: Element = event.target()?.dyn_into().ok()?;
    match target
        .closest("button, a, label:has([type=radio]), dialog")
        .ok()?
    {
        Some(control) => (control.class_name() == "help").then_some(Some(Topic::Everything)),
        None => Some(Some(Topic::Symbols(symbols::at(&target)?))),
    }
}

#[piecewise_macros::component]
pub fn Help(StoreProps { store }: &StoreProps) -> Html {
    let open = use_state_eq(|| None::<Topic>);
    let (letters_work, set_letters_work) = use_preference("shortcuts");
    let show = open.callback();
    let show_help = show.reform(|()| Some(Topic::Everything));
    use_effect_with((), move |()| {
        let listener = listen(&gloo::utils::window(), "click", show.when(topic));
        move || drop(listener)
    });

    let on_close = open.callback().reform(|()| None);
    let dialog = match &*open {
        None => Html::default(),
        Some(Topic::Symbols(only)) => html! {
            <Dialog title="Definition" {on_close}>
                <div class="help-text">
                    <Symbols {store} only={Some(only.clone())} />
                </div>
            </Dialog>
        },
        Some(Topic::Everything) => html! {
            <Dialog title="Help" {on_close}>
                { about::about() }
                <div class="help-text">
                    <div>
                        <h3>{ "Shortcuts" }</h3>
                        { shortcuts::list() }
                        { checkbox(SHORTCUTS_SWITCH_LABEL, letters_work, set_letters_work) }
                    </div>
                    <div>
                        <h3>{ "Symbols" }</h3>
                        <Symbols {store} />
                    </div>
                </div>
            </Dialog>
        },
    };
    html! {
        <>
            <Keys {store} has_characters={letters_work} {show_help} />
            { dialog }
        </>
    }
}
