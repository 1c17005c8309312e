//! One-click examples, and the other ways to a word.

use piecewise_engine::state::Action;
use yew::prelude::*;

use super::file;
use super::generate::Generator;
use crate::app::components::Opener;
use crate::app::components::inputs::button;
use crate::app::store::Store;

/// What an example shows, as a prose template, and the link that shows it.
pub type Example = (&'static str, &'static str);

pub fn starters(store: &Store, examples: &[Example]) -> Html {
    let choice = |&(label, link): &Example| store.button(say!(label), Action::Try(link));
    html! {
        <div class="starters">
            <div class="examples" role="group" aria-label="Examples">
                <span>{ "Try" }</span>
                { for examples.iter().map(choice) }
            </div>
            <div class="sources">
                <Opener label="Generate" title="Generate a word">
                    <Generator {store} />
                </Opener>
                { button("Open a file", Callback::from(|_| file::choose())) }
            </div>
        </div>
    }
}
