//! What the tests of several modules share.

mod subwords;

use std::collections::BTreeSet;

use crate::query::{Engine, Failure, Inputs, Query};
use crate::views::list::filter::Quantity;
use crate::views::list::{Arrangement, ListPage, ListPageQuery};
use piecewise_input::text::Text;
pub use subwords::subwords;

/// The first page of a list, as the `list` view opens it.
pub fn first_page(text: Text) -> Result<ListPage, Failure> {
    page_of(text, Arrangement::default())
}

pub fn page_of(text: Text, arrangement: Arrangement) -> Result<ListPage, Failure> {
    let inputs = Inputs {
        texts: vec![text],
        ..Inputs::default()
    };
    Engine::unbounded().answer(
        &inputs,
        &ListPageQuery {
            arrangement,
            page: 0,
            axes: [Quantity::Rho, Quantity::H],
        },
    )
}

/// [`subwords`] of a text in which each character is a letter.
pub fn text_subwords(text: &str, longest: usize) -> BTreeSet<String> {
    let found = subwords(&Vec::from_iter(text.chars()), longest);
    found.iter().map(String::from_iter).collect()
}

/// The answer to a query about some texts, which must have one.
pub fn ask<Q: Query>(texts: &[&str], query: Q) -> Q::Answer {
    let inputs = Inputs {
        texts: texts.iter().map(|&text| text.into()).collect(),
        ..Inputs::default()
    };
    Engine::unbounded().answer(&inputs, &query).unwrap()
}
