//! How the pictures of Class and Compare grow with the word, from its text to the drawing.

use piecewise::theory::h;
use piecewise_engine::query::{Engine, Inputs, Query};
use piecewise_engine::views::class::arches::ArchesQuery;
use piecewise_engine::views::class::nest::NestQuery;
use piecewise_engine::views::class::walk::WalkQuery;
use piecewise_engine::views::compare::superword::SuperwordQuery;
use piecewise_engine::views::compare::tree::{SubwordTreeQuery, TreeWidth};

use crate::meter::{Cost, measure, row, table};
use crate::words::random;

const PICTURES: [&str; 5] = [
    "the walk",
    "the arches",
    "the nested classes",
    "the tree of subwords",
    "a common superword",
];

/// A new engine has nothing cached, as after an edit.
fn cost(texts: &[&str], query: impl Query) -> Cost {
    let inputs = Inputs {
        texts: texts.iter().map(|&text| text.into()).collect(),
        ..Inputs::default()
    };
    measure(|| {
        Engine::unbounded()
            .answer(&inputs, &query)
            .expect("within the limits")
    })
}

/// In the order of [`PICTURES`].
fn costs(length: usize) -> [Cost; 5] {
    let letters = random(4, length, 1);
    let u: String = letters
        .iter()
        .map(|&letter| char::from(b'a' + letter as u8))
        .collect();
    let mut v = u.clone();
    v.insert(length / 2, 'a');
    // An order well below h, since only congruent words have a common superword.
    let (k, read, picked) = (h(&letters) / 2, length, None);
    let tree = SubwordTreeQuery {
        k,
        width: TreeWidth::Wide,
        is_blank: false,
    };
    [
        cost(&[&u], WalkQuery { k, read, picked }),
        cost(&[&u], ArchesQuery { k, read }),
        cost(&[&u], NestQuery { k }),
        cost(&[&u, &v], tree),
        cost(&[&u, &v], SuperwordQuery { k }),
    ]
}

pub fn run() {
    table(
        "Pictures, from 100,000 random letters on 4 to a million",
        &["Picture", "100,000 (ms)", "Time ×", "Memory ×"],
    );
    let [short, long] = [100_000, 1_000_000].map(costs);
    for (name, (short, long)) in PICTURES.iter().zip(short.iter().zip(long)) {
        row(&format!(
            "{name} | {:.1} | {:.1} | {:.1}",
            short.ms,
            long.ms / short.ms,
            long.bytes / short.bytes
        ));
    }
}
