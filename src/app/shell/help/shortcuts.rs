//! The list of all shortcuts. `shell/keys.rs` acts on them.

use piecewise_engine::views::View;
use yew::prelude::*;

const SHORTCUTS: [(&str, &str); 13] = [
    (
        "→ ←",
        "Go on and back: a player’s step, a hidden answer or a slide. In a grid, move between cells.",
    ),
    (
        "PgDn PgUp",
        "The same, even from a field. While presenting, so do Space and Shift+Space, ↓ and ↑, and a swipe.",
    ),
    (
        "Home End",
        "While presenting, go to the first and the last step or slide.",
    ),
    (
        "Enter",
        "In a grid, select a maximum or reveal a hidden cell.",
    ),
    ("Esc", "Close a dialog, leave a field, or stop presenting."),
    ("1–9", "Go to a view, in the order of the tabs."),
    ("/", "Go to the word."),
    ("P F5", "Start or stop presenting; start it in full screen."),
    ("F", "Enter or leave full screen."),
    ("B .", "While presenting, blank the screen."),
    (
        "O R",
        "On a slide, open the overview, or restore the slide’s own words.",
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
