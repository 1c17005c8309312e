//! A row of one-click examples.

use yew::prelude::*;

use crate::app::store::Store;
use crate::state::Action;

/// What an example shows, as a prose template, and the link that shows it.
pub type Example = (&'static str, &'static str);

pub fn examples(store: &Store, examples: &[Example]) -> Html {
    let choice = |&(label, link): &Example| store.button(say!(label), Action::Try(link));
    html! { <div class="examples" role="group" aria-label="Examples"><span>{ "Try" }</span>{ for examples.iter().map(choice) }</div> }
}
