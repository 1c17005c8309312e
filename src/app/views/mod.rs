//! The views. Each is a folder that implements [`Page`] for the view's state, and has a line in `pages!` below.

pub mod blocks;
pub mod class;
pub mod compare;
pub mod language;
pub mod learn;
pub mod list;
pub mod longest;
pub mod paper;
pub mod word;

mod parts;
mod statement;

use piecewise_engine::state::Event;
use piecewise_engine::views::{Listed, View};
use yew::prelude::*;
use yew::virtual_dom::VChild;

use super::store::{Store, StoreProps, ViewStore};
use super::tools::export::ExportProps;

/// The components that draw a view.
trait Page: Listed {
    type Body: BaseComponent<Properties = StoreProps<ViewStore<Self>>>;
    /// The Export dialog's panel for one of the descriptor's exports.
    type Export: BaseComponent<Properties = ExportProps<Self>>;
}

/// For a view whose descriptor has no exports, so that the dialog never opens.
#[piecewise_macros::component]
fn NoExport<V: Listed>(_: &ExportProps<V>) -> Html {
    Html::default()
}

fn draw<C: BaseComponent>(props: C::Properties) -> Html {
    VChild::<C>::new(props, None).into()
}

macro_rules! pages {
    ($($view:ident: $folder:ident,)*) => {
        pub fn body(view: View, store: &Store, send: &Callback<Event>) -> Html {
            match view {
                $(View::$view => draw::<<$folder::State as Page>::Body>(StoreProps { store: store.of_view(send) }),)*
            }
        }

        pub fn export(view: View, store: &Store, send: &Callback<Event>, chosen: usize) -> Html {
            match view {
                $(View::$view => {
                    draw::<<$folder::State as Page>::Export>(ExportProps { store: store.of_view(send), chosen })
                },)*
            }
        }
    };
}

pages! {
    Word: word,
    Blocks: blocks,
    Class: class,
    Compare: compare,
    Language: language,
    Longest: longest,
    List: list,
    Paper: paper,
    Learn: learn,
}
