//! A word drawn letter by letter, with marks.

use yew::prelude::*;

use crate::app::prose::{element, number, visible};
use piecewise_engine::queries::excerpt::{Excerpt, Mark};

pub fn strip(excerpt: &Excerpt) -> Html {
    let letter = |(name, mark): &(String, Mark)| {
        let tag = match mark {
            Mark::Plain => "span",
            Mark::Used => "mark",
            Mark::Inserted => "ins",
            Mark::Removed => "del",
            Mark::Missing => "s",
        };
        element(tag, "", visible(name).into())
    };
    let gap = |count: usize| {
        (count > 0).then(|| element("small", "", format!("… {} more …", number(count)).into()))
    };
    let empty = excerpt.letters.is_empty().then(|| say!("$ε$"));
    let letters = gap(excerpt.before)
        .into_iter()
        .chain(excerpt.letters.iter().map(letter))
        .chain(gap(excerpt.after));
    element("div", "strip", letters.chain(empty).collect())
}
