//! The shortcuts that work in every view, and the dialog that explains them and the symbols.

mod symbols;

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::browser::keys::use_shortcuts;
use super::browser::{listen, scroll};
use super::callback::{Filter, Setter};
use super::components::Dialog;
use super::components::inputs::checkbox;
use super::prose::{element, group};
use super::store::StoreProps;
use crate::state::{Action, View};
use symbols::Symbols;

const SHORTCUTS: [(&str, &str); 9] = [
    ("→ ←", "Step a player. In a grid, the arrows move between cells."),
    ("PgDn PgUp", "Step a player, even from a field. When presenting a lesson, reveal its answers and turn its pages."),
    ("Enter", "In a grid, select a maximum or reveal a hidden cell."),
    ("Esc", "Close a dialog, or leave a field."),
    ("1–7", "Go to a view."),
    ("/", "Go to the word."),
    ("P", "Start or stop presenting."),
    ("H", "Hide or show the values of the word view."),
    ("?", "Show this help."),
];

#[derive(Clone, PartialEq)]
enum Topic {
    Everything,
    /// The symbols of a formula.
    Symbols(String),
}

/// What a click asks to have explained. A symbol on a control is part of that control.
fn topic(event: Event) -> Option<Option<Topic>> {
    let target: Element = event.target()?.dyn_into().ok()?;
    match target.closest("button, a, label:has([type=radio]), dialog").ok()? {
        Some(control) => (control.class_name() == "help").then_some(Some(Topic::Everything)),
        None => Some(Some(Topic::Symbols(symbols::at(&target)?))),
    }
}

#[component]
pub fn Help(StoreProps { store }: &StoreProps) -> Html {
    let (open, letters_work) = (use_state_eq(|| None::<Topic>), use_state_eq(|| true));
    let show = open.callback();
    use_effect_with((), move |()| {
        let leave_field = Callback::from(|event: Event| {
            if event.dyn_ref::<KeyboardEvent>().is_some_and(|key| key.key() == "Escape" && !key.is_composing()) {
                drop(scroll::find("main textarea:focus, .entry:focus").map(|field| field.blur()));
            }
        });
        let window = gloo::utils::window();
        let listeners = [listen(&window, "click", show.when(topic)), listen(&window, "keydown", leave_field)];
        move || drop(listeners)
    });
    let (show, here, is_on) = (open.callback(), store.clone(), *letters_work);
    use_shortcuts(Callback::from(move |key: String| {
        match key.as_bytes() {
            _ if !is_on => return false,
            b"?" => show.emit(Some(Topic::Everything)),
            b"/" => scroll::focus("main textarea"),
            b"p" | b"P" => here.send.emit(Action::Present(!here.presenting)),
            b"h" | b"H" if here.view == View::Word => here.send.emit(Action::Veil(!here.veiled)),
            [digit @ b'1'..=b'7'] if !here.embedded => {
                here.send.emit(Action::Show(View::ALL[usize::from(digit - b'1')]))
            }
            _ => return false,
        }
        true
    }));

    let Some(topic) = (*open).clone() else { return Html::default() };
    let shortcut = |(keys, meaning): (&str, &str)| {
        say!(
            "{}{}",
            element("dt", "", keys.split(' ').map(|key| element("kbd", "", key.into())).collect()),
            element("dd", "", meaning.into())
        )
    };
    let (title, before, only) = match topic {
        Topic::Symbols(only) => ("Definition", Html::default(), Some(only)),
        Topic::Everything => {
            let parts = [
                element("h3", "", "Shortcuts".into()),
                element("dl", "terms", SHORTCUTS.map(shortcut).into_iter().collect()),
                checkbox("Use the shortcuts that are a single character", is_on, letters_work.callback()),
            ];
            ("Help", group("", parts), None)
        }
    };
    let heading = only.is_none().then(|| element("h3", "", "Symbols".into()));
    let content = group(
        "guide",
        [before, group("", heading.into_iter().chain([html! { <Symbols store={store.clone()} {only} /> }]))],
    );
    html! { <Dialog {title} on_close={open.callback().reform(|()| None)}>{ content }</Dialog> }
}
