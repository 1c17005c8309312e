//! The parts of the other views that a lesson can show.

use yew::prelude::*;

use crate::app::blocks::Reduction;
use crate::app::class::{Definition, Walk};
use crate::app::compare::{Comparison, Embedding};
use crate::app::components::{WordField, order};
use crate::app::longest::{Lengths, question};
use crate::app::store::Store;
use crate::app::word::Results;
use crate::shown::learn::course::Exhibit;
use crate::state::Field;

pub fn exhibit(store: &Store, only: Exhibit) -> Html {
    let field = |field: Field| html! { <WordField store={store.clone()} {field} /> };
    let store = store.clone();
    match only {
        Exhibit::U => field(Field::U),
        Exhibit::V => field(Field::V),
        Exhibit::T => field(Field::Probe),
        Exhibit::Order => order(&store, &[]),
        Exhibit::Limits => question(&store),
        Exhibit::Embedding => html! { <Embedding {store} /> },
        Exhibit::Verdict | Exhibit::Subwords => html! { <Comparison {store} {only} /> },
        Exhibit::Constraints => html! { <Definition {store} /> },
        Exhibit::Walk => html! { <Walk {store} /> },
        Exhibit::Maximum | Exhibit::RTable | Exhibit::LTable | Exhibit::SumTable | Exhibit::Vectors => {
            html! { <Results {store} {only} /> }
        }
        Exhibit::Blocks => html! { <Reduction {store} /> },
        Exhibit::Binary | Exhibit::Search => html! { <Lengths {store} {only} /> },
    }
}
