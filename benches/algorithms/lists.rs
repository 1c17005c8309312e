//! A generated list: measuring it, and then narrowing it.

use piecewise_engine::query::{Engine, Inputs};
use piecewise_engine::views::list::filter::Quantity;
use piecewise_engine::views::list::{Arrangement, ListPageQuery};
use piecewise_input::readings::{LIST_RECIPE, Readings};
use piecewise_input::text::Text;

use crate::meter::{measure, once, row, table};

pub fn run() {
    table(
        "Lists",
        &[
            "Words",
            "Measured, with the grid (ms)",
            "Narrowed to one cell (ms)",
        ],
    );
    for recipe in [
        "all words up to 6 on 7 letters",
        "all words up to 6 on 11 letters",
    ] {
        let text = Text::from(recipe).with(Readings::default().and(&LIST_RECIPE));
        let (mut engine, inputs) = (
            Engine::unbounded(),
            Inputs {
                texts: vec![text],
                ..Inputs::default()
            },
        );
        let mut ask = |filter: &str| {
            let arrangement = Arrangement {
                filter: filter.parse().expect("a filter"),
                ..Arrangement::default()
            };
            let query = ListPageQuery {
                arrangement,
                page: 0,
                axes: [Quantity::Rho, Quantity::H],
            };
            engine
                .answer(&inputs, &query)
                .expect("within the limits")
                .total
        };
        let (first, words) = once(|| ask(""));
        row(&format!(
            "{words} | {first:.0} | {:.0}",
            measure(|| ask("h=3,rho=2")).ms
        ));
    }
}
