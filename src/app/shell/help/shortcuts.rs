//! The shortcuts that work in every view, and the list of all shortcuts.

use piecewise_engine::screen::{Action, PageAction};
use piecewise_engine::views::View;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::app::browser::keys::use_shortcuts;
use crate::app::browser::{listen, scroll, toggle_full_screen};
use crate::app::store::Store;

const SHORTCUTS: [(&str, &str); 11] = [
    (
        "→ ←",
        "Step a player. In a grid, the arrows move between cells.",
    ),
    (
        "PgDn PgUp",
        "Step a player, even from a field. In a presented lesson they go on and back, as do the arrows and Space.",
    ),
    (
        "Enter",
        "In a grid, select a maximum or reveal a hidden cell.",
    ),
    ("Esc", "Close a dialog, or leave a field."),
    ("1–9", "Go to a view."),
    ("/", "Go to the word."),
    ("P", "Start or stop presenting."),
    ("F", "Enter or leave full screen."),
    (
        "O R",
        "In a presented lesson, open the overview, or restore the slide’s own words.",
    ),
    ("H", "Hide or show the values, in {}."),
    ("?", "Show this help."),
];

pub fn list() -> Html {
    let views = View::ALL.iter().map(|view| view.descriptor());
    let mut titles: Vec<&str> = views
        .filter(|view| view.can_hide_values)
        .map(|view| view.title)
        .collect();
    let last = titles.pop().unwrap_or_default();
    let hiding = format!("{} and {last}", titles.join(", "));
    html! {
        <dl class="terms">
            for (keys, meaning) in SHORTCUTS {
                <dt>
                    for key in keys.split(' ') {
                        <kbd>{ key }</kbd>
                    }
                </dt>
                <dd>{ meaning.replace("{}", &hiding) }</dd>
            }
        </dl>
    }
}

/// `is_on` is whether those of a single character work.
#[hook]
pub fn use_global_shortcuts(store: Store, is_on: bool, show_help: Callback<()>) {
    use_effect_with((), |()| {
        let listener = listen(
            &gloo::utils::window(),
            "keydown",
            Callback::from(leave_field),
        );
        move || drop(listener)
    });
    use_shortcuts(Callback::from(move |key: String| {
        let display = &store.display;
        match key.as_bytes() {
            _ if !is_on => return false,
            b"?" => show_help.emit(()),
            b"/" => scroll::focus("main textarea"),
            b"p" | b"P" => store
                .send
                .emit(PageAction::Present(!display.presenting).into()),
            b"f" | b"F" => toggle_full_screen(),
            b"h" | b"H" if store.descriptor.can_hide_values => {
                store.send.emit(Action::HideValues(!store.hides_values))
            }
            [digit @ b'1'..=b'9'] if !display.embedded => {
                match View::ALL
                    .iter()
                    .map(|view| view.descriptor())
                    .find(|view| view.shortcut == Some(char::from(*digit)))
                {
                    Some(view) => store.send.emit(PageAction::Show(view).into()),
                    None => return false,
                }
            }
            // A view's own shortcut is named by its button.
            [letter] if letter.is_ascii_alphabetic() => {
                let button = scroll::find(&format!("[aria-keyshortcuts={key} i]"));
                return button.map(|button| button.click()).is_some();
            }
            _ => return false,
        }
        true
    }));
}

fn leave_field(event: Event) {
    let is_escape = |key: &KeyboardEvent| key.key() == "Escape" && !key.is_composing();
    if event.dyn_ref().is_some_and(is_escape) {
        drop(scroll::find("main textarea:focus, .entry:focus").map(|field| field.blur()));
    }
}
