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

use super::store::{Store, ViewStore};

/// How a view is drawn.
trait Page: Listed {
    fn body(store: &ViewStore<Self>) -> Html;

    /// The Export dialog's panel for the descriptor's export with this index.
    fn export(store: &ViewStore<Self>, chosen: usize) -> Html;
}

macro_rules! pages {
    ($($view:ident: $folder:ident,)*) => {
        pub fn body(view: View, store: &Store, send: &Callback<Event>) -> Html {
            match view {
                $(View::$view => $folder::State::body(&store.of_view(send)),)*
            }
        }

        pub fn export(view: View, store: &Store, send: &Callback<Event>, chosen: usize) -> Html {
            match view {
                $(View::$view => $folder::State::export(&store.of_view(send), chosen),)*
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
