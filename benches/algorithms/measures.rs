//! Times h against the paper's two tables and against one plain pass over the letters, and as the word grows.

use std::hint::black_box;

use piecewise::Letter;
use piecewise::theory::{Survey, h, l_table, r_table};

use crate::meter::{Cost, measure, measure_in_turns, row, table};
use crate::words::{self, random};

const MILLION: usize = 1_000_000;

/// The paper's algorithm: both tables in flat arrays, then one pass over them.
pub fn baseline(word: &[Letter]) -> u32 {
    let (r, l) = (r_table(word), l_table(word));
    let mut best = 0;
    for (r, l) in r.columns().zip(l.columns()) {
        best = r.iter().zip(l).fold(best, |best, (r, l)| best.max(r + l));
    }
    best + 1
}

/// The least that any algorithm must do, which the table calls the floor: look at each letter once.
fn count_letters(word: &[Letter], size: usize) -> Vec<u32> {
    let mut counts = vec![0; size];
    word.iter()
        .for_each(|&letter| counts[usize::from(letter)] += 1);
    counts
}

pub fn alphabets() {
    let columns = [
        "Letters",
        "Baseline (ms)",
        "h (ms)",
        "Faster by",
        "Floor (ms)",
        "h ÷ floor",
        "Survey ÷ h",
        "h (B/letter)",
        "Survey (B/letter)",
    ];
    table("A million random letters", &columns);
    for size in [2, 4, 26, 256, 4096] {
        let word = random(size, MILLION, 1);
        // Two tables of 4,096 rows would take 33 GB.
        let has_baseline = size <= 256;
        let [slow, fast, Cost { ms: floor, .. }, survey] = measure_in_turns(
            15,
            [
                &mut || _ = black_box(has_baseline.then(|| baseline(&word))),
                &mut || _ = black_box(h(&word)),
                &mut || _ = black_box(count_letters(&word, size)),
                &mut || _ = black_box(Survey::new(&word)),
            ],
        );
        let against = if !has_baseline {
            format!("– | {:.1} | –", fast.ms)
        } else {
            assert_eq!(baseline(&word), h(&word));
            let slow = slow.ms;
            format!("{slow:.1} | {:.1} | {:.1}×", fast.ms, slow / fast.ms)
        };
        let bytes = format!("{:.2} | {:.2}", fast.bytes / 1e6, survey.bytes / 1e6);
        row(&format!(
            "{size} | {against} | {floor:.2} | {:.1} | {:.1} | {bytes}",
            fast.ms / floor,
            survey.ms / fast.ms
        ));
    }
}

pub fn lengths() {
    table(
        "From one to ten million letters",
        &[
            "Word",
            "h at 10⁶ (ms)",
            "Time ×",
            "Memory ×",
            "Survey at 10⁶ (ms)",
            "Time ×",
            "Memory ×",
        ],
    );
    for (name, make) in words::KINDS {
        let [short, long] = [MILLION, 10 * MILLION]
            .map(make)
            .map(|word| [measure(|| h(&word)), measure(|| Survey::new(&word))]);
        let cells = [0, 1].map(|i| {
            format!(
                "{:.1} | {:.1} | {:.1}",
                short[i].ms,
                long[i].ms / short[i].ms,
                long[i].bytes / short[i].bytes
            )
        });
        row(&format!("{name} | {}", cells.join(" | ")));
    }
}
