//! What the tests of several modules share.

mod subwords;

use std::collections::BTreeSet;

use fastrand::Rng;

use crate::query::{Engine, Failure, Inputs, Query};
use crate::views::list::filter::Quantity;
use crate::views::list::{Arrangement, ListPage, ListPageQuery};
use piecewise_input::text::Text;
pub use subwords::subwords;

/// How many rounds a fuzzing test runs: `FUZZ_ROUNDS` if that is set.
pub fn fuzz_rounds(default: u64) -> u64 {
    std::env::var("FUZZ_ROUNDS").map_or(default, |rounds| rounds.parse().unwrap())
}

/// A few of the `pieces`, and a text made of those. It has fewer than `bound` of them, except in every 500th
/// round, whose text is long.
pub fn random_text<'a>(
    rng: &mut Rng,
    pieces: &[&'a str],
    bound: usize,
    round: u64,
) -> (Vec<&'a str>, String) {
    let few: Vec<&str> = (0..rng.usize(2..9))
        .map(|_| pieces[rng.usize(..pieces.len())])
        .collect();
    let length = if round.is_multiple_of(500) {
        4000
    } else {
        rng.usize(..bound)
    };
    let text = (0..length).map(|_| few[rng.usize(..few.len())]).collect();
    (few, text)
}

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
