//! From an expression to its h and ρ, and on to a formula.

use piecewise::language::Language;
use piecewise_core::internal::Formula;

use crate::meter::{measure, once, row, table};
use crate::words::random;

/// A random word on some letters, in the notation of expressions.
fn text(size: usize, length: usize, seed: u64) -> String {
    let letters = random(size, length, seed);
    letters
        .iter()
        .map(|letter| format!("a_{{{letter}}}"))
        .collect()
}

/// Four literals on words of two to four letters, joined in a shape that the seed chooses.
fn four_literals(size: usize, seed: u64) -> String {
    let (bits, lengths) = (random(2, 8, seed), random(3, 4, seed + 1));
    let [a, b, c, d] = [0, 1, 2, 3].map(|index| {
        let word = text(
            size,
            2 + usize::from(lengths[index]),
            10 * seed + index as u64,
        );
        format!("{}↑({word})", ["", "!"][usize::from(bits[index])])
    });
    let [x, y, z] = [4, 5, 6].map(|index| ["&", "|"][usize::from(bits[index])]);
    match bits[7] {
        0 => format!("({a}{x}{b}){y}({c}{z}{d})"),
        _ => format!("(({a}{x}{b}){y}{c}){z}{d}"),
    }
}

fn formulas() {
    table(
        "Formulas of 100 languages made of four literals",
        &[
            "Letters",
            "Literals: median, most",
            "Time (ms): median, most",
        ],
    );
    for size in [2, 3, 4] {
        let one = |seed: u64| {
            let language: Language = four_literals(size, seed).parse().expect("well formed");
            let h = language
                .complexity(400_000_000)
                .ok()
                .flatten()
                .expect("piecewise testable")
                .h;
            let work = || {
                Formula::of(&language, h, 300_000_000)
                    .map_or(usize::MAX, |formula| formula.literals().count())
            };
            (
                work(),
                (0..3).map(|_| once(work).0).fold(f64::MAX, f64::min),
            )
        };
        let (mut literals, mut times): (Vec<usize>, Vec<f64>) = (1..=100).map(one).unzip();
        literals.sort_unstable();
        times.sort_by(f64::total_cmp);
        row(&format!(
            "{size} | {}, {} | {:.1}, {:.1}",
            literals[50], literals[99], times[50], times[99]
        ));
    }
}

pub fn run() {
    formulas();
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
