//! Words that are given by rules: one word from its text to its values, and a family with its rule.

use piecewise_engine::query::{Engine, Inputs};
use piecewise_engine::views::list::filter::Quantity;
use piecewise_engine::views::list::{Arrangement, ListPageQuery};
use piecewise_engine::views::word::values::ValuesQuery;
use piecewise_input::readings::{RULES, Readings};
use piecewise_input::text::Text;

use crate::meter::{measure, row, table};

fn inputs(text: &str) -> Inputs {
    Inputs {
        texts: vec![Text::from(text).with(Readings::default().and(&RULES))],
        ..Inputs::default()
    }
}

pub fn run() {
    table(
        "Words given by rules",
        &["Word", "Digits of its length", "Time (ms)"],
    );
    for text in [
        "Fibonacci(100)",
        "Fibonacci(1000)",
        "Fibonacci(10000)",
        "Tribonacci(1000)",
        "Zimin(40)",
        "(((ab)^(10^50) c)^(10^50) d)^(10^50)",
    ] {
        let values = || {
            Engine::unbounded()
                .answer(&inputs(text), &ValuesQuery)
                .expect("within the limits")
        };
        row(&format!(
            "{text} | {} | {:.1}",
            values().length.len(),
            measure(values).ms
        ));
    }
    table("Families", &["Family", "Words", "Time (ms)"]);
    for (text, range) in [("Fibonacci(n)", "1..300"), ("((ab)^n c)^n", "1..10000")] {
        let mut arrangement = Arrangement::default();
        arrangement.source.range = range.parse().expect("a range");
        let query = ListPageQuery {
            arrangement,
            page: 0,
            axes: [Quantity::Rho, Quantity::H],
        };
        let words = || {
            Engine::unbounded()
                .answer(&inputs(text), &query)
                .expect("within the limits")
                .total
        };
        row(&format!("{text} | {} | {:.0}", words(), measure(words).ms));
    }
}
