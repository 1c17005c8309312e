//! What the `blocks` view says of each step, against the vectors themselves.

use super::*;
use crate::testing::ask;
use piecewise_core::internal::families::all_words;
use piecewise_core::internal::families::latin;

fn derive(text: &str, step: usize) -> Derivation {
    match ask(&[text], DerivationQuery { step }) {
        BlocksAnswer::Derivation(derivation) => *derivation,
        _ => panic!("{text} has no derivation"),
    }
}

fn entries(vectors: &Vectors) -> Vec<(u32, u32)> {
    vectors
        .r
        .iter()
        .copied()
        .zip(vectors.l.iter().copied())
        .collect()
}

#[test]
fn a_pair_shifts_the_vectors_and_a_single_leaves_them() {
    let (mut pairs, mut singles) = (0, 0);
    for text in all_words(2, 11).iter().map(|word| latin(word)) {
        for step in 1..=derive(&text, 0).reductions {
            let derivation = derive(&text, step);
            let Proof { before, after } = derivation.proof.unwrap();
            let (before, at) = before.unwrap();
            let (old, new) = (entries(&before), entries(&after));
            if let Some(Step::Pair { .. }) = derivation.after.cause {
                pairs += 1;
                let left = old[..at].iter().map(|&(r, l)| (r, l - 1));
                let right = old[at + 2..].iter().map(|&(r, l)| (r - 1, l));
                assert_eq!(left.chain(right).collect::<Vec<_>>(), new, "{text}");
                let rho = |word: &Vectors| word.largest_sum().map_or(0, |sum| sum + 1);
                assert_eq!(rho(&before), rho(&after) + 1, "{text}");
            } else {
                assert_eq!(
                    (&old[..at], &old[at + 1..]),
                    (&new[..at], &new[at + 2..]),
                    "{text}"
                );
                assert_eq!(after.sum(at), after.sum(at - 1), "{text}");
                assert_eq!(after.sum(at + 1), after.sum(at + 2), "{text}");
                assert_eq!(before.largest_sum(), after.largest_sum(), "{text}");
                singles += 1;
            }
        }
    }
    assert!(pairs > 1000 && singles > 1000, "{pairs} {singles}");
}

#[test]
fn each_blocks_sum_is_that_of_all_its_letters() {
    for text in all_words(2, 11).iter().map(|word| latin(word)) {
        let Derivation {
            formula,
            proof,
            after,
            ..
        } = derive(&text, usize::MAX);
        let vectors = proof.unwrap().after;
        let mut sums = (0..vectors.letters.len()).map(|index| vectors.sum(index).to_string());
        assert_eq!(formula.sums.is_empty(), after.blocks.total < 2);
        for (length, sum) in after.blocks.numbers.iter().zip(&formula.sums) {
            assert!(
                sums.by_ref()
                    .take(length.parse().unwrap())
                    .all(|own| own == *sum),
                "{text}"
            );
        }
    }
}

#[test]
fn a_long_chain_keeps_its_ends_and_the_step_in_sight() {
    for (step, numbers) in [
        (0, [0, 1, 2, 3, 4, 5, 49]),
        (20, [0, 18, 19, 20, 21, 22, 49]),
        (99, [0, 44, 45, 46, 47, 48, 49]),
    ] {
        let chain = derive("(aab)^50", step).chain;
        assert_eq!(
            chain.iter().map(|link| link.number).collect::<Vec<_>>(),
            numbers
        );
    }
}
