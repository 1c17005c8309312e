//! A row of one-click examples, and the other ways to a word.

use yew::prelude::*;

use crate::app::prose::group;
use crate::app::store::Store;
use crate::app::tools::sources;
use crate::state::Action;

/// What an example shows, as a prose template, and the link that shows it.
pub type Example = (&'static str, &'static str);

pub fn examples(store: &Store, examples: &[Example]) -> Html {
    let choice = |&(label, link): &Example| store.button(say!(label), Action::Try(link));
    let choices = html! { <div class="examples" role="group" aria-label="Examples"><span>{ "Try" }</span>{ for examples.iter().map(choice) }</div> };
    group("starters", [choices, sources(store)])
}
