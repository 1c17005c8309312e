//! From an expression to its h and ρ.

use piecewise::language::Language;

use crate::meter::{measure, row, table};
use crate::words::random;

/// A random word on some letters, in the notation of expressions.
fn text(size: usize, length: usize, seed: u64) -> String {
    let letters = random(size, length, seed);
    letters
        .iter()
        .map(|letter| format!("a_{{{letter}}}"))
        .collect()
}

pub fn run() {
    table(
        "Languages",
        &["Language", "States", "h", "Time (ms)", "Memory (MB)"],
    );
    let avoided: Vec<String> = (1..4).map(|seed| text(64, 7, seed)).collect();
    for (name, expression) in [
        ("↑(aba ∪ bab)", "↑(aba|bab)".into()),
        (
            "subwords of 1,000 random letters on 2",
            format!("↓({})", text(2, 1000, 1)),
        ),
        (
            "subwords of 300 random letters on 64",
            format!("↓({})", text(64, 300, 1)),
        ),
        (
            "avoids three subwords of 7 letters on 64",
            format!("!↑({})", avoided.join("|")),
        ),
        ("one word of 10,000 letters on 4", text(4, 10_000, 1)),
    ] {
        let work = || {
            let language: Language = expression.parse().expect("well formed");
            (
                language.states(),
                language
                    .complexity(400_000_000)
                    .map(|found| found.map(|found| found.h)),
            )
        };
        let ((states, h), cost) = (work(), measure(work));
        let h = h
            .ok()
            .flatten()
            .map_or("not found".into(), |h| h.to_string());
        row(&format!(
            "{name} | {states} | {h} | {:.2} | {:.1}",
            cost.ms,
            cost.bytes / 1e6
        ));
    }
}
