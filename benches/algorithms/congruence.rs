//! How δ and the normal form grow with the length.

use piecewise::theory::{delta, distinguisher, h, normal_form};

use crate::meter::{measure, row, table};
use crate::words::random;

pub fn run() {
    table(
        "δ and the normal form",
        &["Work", "Letters", "100,000 (ms)", "1,000,000 (ms)", "Ratio"],
    );
    for size in [2, 256] {
        let [short, long] = [100_000, 1_000_000].map(|length| {
            let (u, other) = (random(size, length, 1), random(size, length, 2));
            let mut similar = u.clone();
            similar.insert(length / 2, 0);
            let mut altered = u.clone();
            altered.insert(length - 10, 0);
            altered.insert(10, 0);
            let k = h(&u) / 2;
            [
                measure(|| delta(&u, &other)),
                measure(|| delta(&u, &similar)),
                measure(|| distinguisher(&u, &similar)),
                measure(|| delta(&u, &altered)),
                measure(|| normal_form(&u, k)),
            ]
        });
        let names = [
            "δ, unrelated words",
            "δ, one letter inserted",
            "its distinguisher",
            "δ, a letter inserted near each end",
            "normal form, k = h/2",
        ];
        for (name, (short, long)) in names.iter().zip(short.iter().zip(long)) {
            row(&format!(
                "{name} | {size} | {:.1} | {:.1} | {:.1}",
                short.ms,
                long.ms,
                long.ms / short.ms
            ));
        }
    }
}
