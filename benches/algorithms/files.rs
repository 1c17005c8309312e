//! From a file's bytes to its word, as the page opens it.

use piecewise::notation::{Options, read};
use piecewise_input::decode::Decoder;
use piecewise_input::import::{Content, opened};
use piecewise_input::recognition::{Context, Wanted};

use crate::meter::{measure, row, table};
use crate::words::random;

fn file(size: usize, header: &str, letters: &[u8], line_end: &str) -> Vec<u8> {
    let word: Vec<u8> = random(letters.len(), size, 1)
        .iter()
        .map(|&a| letters[usize::from(a)])
        .collect();
    let lines = word
        .chunks(70)
        .flat_map(|line| [line, line_end.as_bytes()])
        .flatten();
    header.bytes().chain(lines.copied()).take(size).collect()
}

fn open(bytes: &[u8]) -> piecewise::Word {
    let mut decoder = Decoder::new(bytes.len());
    bytes
        .chunks(1 << 20)
        .try_for_each(|piece| decoder.feed(piece))
        .expect("it is text");
    let (text, _) = decoder.finish().expect("it is text");
    let import = opened(text, Context::new(Wanted::Word)).expect("it is read");
    let Content::Word(text) = import.content else {
        panic!("it is a word");
    };
    read(&text, text.readings().options(Options::default())).expect("it is a word")
}

pub fn run() {
    table(
        "Opening a file",
        &[
            "File",
            "3 MB (ms)",
            "Memory ÷ size",
            "30 MB (ms)",
            "Memory ÷ size",
        ],
    );
    for (name, header, letters, line_end) in [
        (
            "ASCII, with CRLF",
            "",
            &b"abcdefghijklmnopqrstuvwxyz"[..],
            "\r\n",
        ),
        (
            "UTF-8, with accents",
            "é",
            b"abcdefghijklmnopqrstuvwxyz",
            "é\n",
        ),
        ("FASTA", ">genome\n", b"ACGT", "\n"),
    ] {
        let cells = [3_000_000, 30_000_000].map(|size| {
            let mut bytes = file(size, header, letters, line_end);
            bytes.truncate(
                bytes
                    .iter()
                    .rposition(u8::is_ascii)
                    .map_or(0, |last| last + 1),
            );
            let cost = measure(|| open(&bytes));
            format!("{:.0} | {:.2}", cost.ms, cost.bytes / size as f64)
        });
        row(&format!("{name} | {}", cells.join(" | ")));
    }
}
