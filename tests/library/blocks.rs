//! The block reduction on two letters, against the paper's example and against ρ of the written word.

use piecewise::theory::blocks::{NoBlocks, Reduction, lengths};
use piecewise::theory::{h, rho};
use piecewise::{BigUint, Letter};

use crate::words::{self, parse};

fn reduction(text: &str) -> Reduction {
    Reduction::new(lengths(&parse(text), 1000).unwrap())
}

fn shown(reduction: &Reduction) -> String {
    reduction
        .blocks()
        .map(BigUint::to_string)
        .collect::<Vec<_>>()
        .join(" ")
}

#[test]
fn the_papers_derivation() {
    let mut reduction = reduction("A B^5 A B A B A B^7 A B^4");
    let mut lines = vec![];
    while reduction.next().is_some() {
        lines.push(shown(&reduction));
    }
    assert_eq!(
        lines,
        ["1 5 1 1 1 7 1 4", "1 5 1 7 1 4", "1 6 8 1 4", "1 6 9 5"]
    );
    let outcome = reduction.finish();
    assert_eq!(outcome.terms, [2u32, 6, 9, 6].map(BigUint::from));
    assert_eq!(
        (outcome.remainder, outcome.rho),
        (10u32.into(), 12u32.into())
    );
}

#[test]
fn every_step_keeps_rho() {
    let mut steps = 0;
    for word in words::all(2, 13) {
        let mut reduction =
            Reduction::new(word.chunk_by(|a, b| a == b).map(|run| run.len().into()));
        while reduction.next().is_some() {
            steps += 1;
            let runs = reduction.blocks().zip([0, 1].into_iter().cycle());
            let now: Vec<Letter> = runs
                .flat_map(|(length, letter)| vec![letter; length.try_into().unwrap()])
                .collect();
            assert_eq!(rho(&now) + reduction.pairs() as u32, rho(&word), "{word:?}");
        }
        assert_eq!(reduction.finish().rho, rho(&word).into(), "{word:?}");
        assert_eq!(h(&word), rho(&word) + 1);
    }
    assert!(steps > 28_000, "{steps}");
}

#[test]
fn huge_blocks_are_exact() {
    let outcome = reduction("A^1000000000000000000000000000000 B^3 A").finish();
    assert_eq!(outcome.rho.to_string(), "1000000000000000000000000000001");
}

#[test]
fn blocks_merge_across_factors() {
    assert_eq!(shown(&reduction("a^2 (aba)^2 (aa)^5 b^0 a")), "3 1 2 1 12");
    assert_eq!(lengths(&parse("abc"), 9), Err(NoBlocks::NotBinary));
    assert_eq!(lengths(&parse("(ab)^5"), 9), Err(NoBlocks::TooMany));
    assert_eq!(lengths(&parse("ababababab"), 9), Err(NoBlocks::TooMany));
    assert_eq!(
        lengths(&parse("(ab)^99999999999999999999999"), 9),
        Err(NoBlocks::TooMany)
    );
}
