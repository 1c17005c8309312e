//! The exact maximum lengths for some alphabets and bounds, as a Markdown table, on all cores.
//!
//!     cargo run --release --example longest -- 3:7 4:5
//!
//! Each argument `LETTERS:H` asks for every bound from 2 to H.

use std::process::ExitCode;
use std::sync::Mutex;
use std::time::Instant;

use piecewise::Letter;
use piecewise::theory::longest::{Search, lower_bound, upper_bound};

fn cases(argument: &str) -> Option<Vec<(u32, u32)>> {
    let (letters, top) = argument.split_once(':')?;
    let (letters, top) = (letters.parse().ok()?, top.parse().ok()?);
    Search::new(letters, top).map(|_| (2..=top).map(|h| (letters, h)).collect())
}

fn with_exponents(word: &[Letter]) -> String {
    let run = |run: &[Letter]| match (char::from(b'a' + run[0] as u8), run.len()) {
        (letter, 1) => letter.to_string(),
        (letter, length) => format!("{letter}^{length}"),
    };
    word.chunk_by(PartialEq::eq).map(run).collect()
}

fn row(letters: u32, h: u32) -> Option<String> {
    let mut search = Search::new(letters, h)?;
    while !search.advance(usize::MAX) {}
    let word = search.longest_so_far();
    let (lower, upper, count) = (
        lower_bound(letters, h),
        upper_bound(letters, h),
        search.count()?,
    );
    Some(format!(
        "| {letters} | {h} | {lower} | **{}** | {upper} | {count} | `{}` |",
        word.len(),
        with_exponents(&word)
    ))
}

fn main() -> ExitCode {
    let cases: Option<Vec<_>> = std::env::args()
        .skip(1)
        .map(|argument| cases(&argument))
        .collect();
    let Some(mut cases) = cases
        .map(|cases| cases.concat())
        .filter(|cases| !cases.is_empty())
    else {
        eprintln!(
            "usage: longest LETTERS:H…, with up to {} letters and H from 2 to {}",
            Search::MAX_LETTERS,
            Search::MAX_H
        );
        return ExitCode::FAILURE;
    };
    // The largest go first, so that no core is left with one of them at the end.
    cases.sort_by_key(|&(letters, h)| {
        Search::new(letters, h).map(|search| search.expected_states() as u64)
    });
    let (start, open, rows) = (Instant::now(), Mutex::new(cases), Mutex::new(Vec::new()));
    let take = || open.lock().expect("no thread panics").pop();
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(|| {
                while let Some((letters, h)) = take() {
                    let row = row(letters, h);
                    rows.lock()
                        .expect("no thread panics")
                        .push((letters, h, row));
                }
            });
        }
    });
    let mut rows = rows.into_inner().expect("no thread panics");
    rows.sort();
    println!(
        "| Letters | h ≤ | Lower bound | Maximum | Upper bound | Words | The first of them |\n|{}",
        " --- |".repeat(7)
    );
    rows.into_iter()
        .filter_map(|(.., row)| row)
        .for_each(|row| println!("{row}"));
    eprintln!("Finished in {:.3} s.", start.elapsed().as_secs_f64());
    ExitCode::SUCCESS
}
