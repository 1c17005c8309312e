//! Chooses between the two methods. That of `rules.rs` takes any word, but costs the cube of the alphabet for each
//! rule. That of `periods.rs` takes any alphabet, but reads each base in full.

use num_bigint::BigUint;

use super::rules::Pairs;
use super::{Boundary, Measures, periods};
use crate::grammar::Grammar;
use crate::theory::limit::{Budget, LimitReached};
use crate::{Letter, Word};

/// What a letter of a base costs, and what a rule costs for each unit of that cube, in letters of a word written out.
const BASE_COST: usize = 200;
const RULE_COST: usize = 12;

fn costs(word: &Word) -> [usize; 2] {
    let by_rules = word.grammar().map(|grammar| {
        grammar
            .size()
            .saturating_mul(RULE_COST)
            .saturating_mul(word.alphabet().len().saturating_pow(3))
    });
    [
        by_rules,
        word.in_bases()
            .map(|letters| letters.saturating_mul(BASE_COST)),
    ]
    .map(|cost| cost.unwrap_or(usize::MAX))
}

/// About how many letters could be measured, written out, in the time that this word takes without that.
pub fn cost(word: &Word) -> usize {
    let [by_rules, by_periods] = costs(word);
    by_rules.min(by_periods)
}

fn chosen_grammar(word: &Word) -> Option<&Grammar> {
    let [by_rules, by_periods] = costs(word);
    word.grammar().filter(|_| by_rules <= by_periods)
}

/// [`measures`](super::measures), from a budget that several words can share.
pub fn measures_within(word: &Word, budget: &mut Budget) -> Result<Measures, LimitReached> {
    let size = word.alphabet().len();
    match chosen_grammar(word) {
        // No number in the method is more than three times the length.
        Some(grammar) if word.length().bits() < 60 => {
            Pairs::<u64>::new(grammar, size, budget)?.measures()
        }
        Some(grammar) => Pairs::<BigUint>::new(grammar, size, budget)?.measures(),
        None => periods::measures(word, budget),
    }
}

/// The columns at up to `count` cuts from `first` on, each with the letter after it. The word must not be empty.
pub fn window(
    word: &Word,
    first: &BigUint,
    count: usize,
    limit: usize,
) -> Result<Vec<(Boundary, Option<Letter>)>, LimitReached> {
    let (mut of_powers, budget) = (Grammar::default(), &mut Budget::new(limit));
    let grammar = word.grammar().unwrap_or_else(|| {
        let mut power = |(base, exponent)| {
            let base = of_powers.letters(base);
            of_powers.power(base, exponent)
        };
        let powers: Vec<_> = word.factors().map(&mut power).collect();
        of_powers.sequence(&mut powers.into_iter());
        &of_powers
    });
    let (mut pairs, length) = (
        Pairs::<BigUint>::new(grammar, word.alphabet().len(), budget)?,
        word.length(),
    );
    (0..count)
        .map(|index| first + index)
        .take_while(|cut| *cut <= length)
        .map(|cut| pairs.at(cut))
        .collect()
}

/// The number of the word's arches, which is the least entry of the r-table's last column.
pub fn arches(word: &Word, limit: usize) -> Result<BigUint, LimitReached> {
    let last = match chosen_grammar(word) {
        Some(_) => window(word, &word.length(), 1, limit)?
            .pop()
            .map(|column| column.0),
        None => super::boundaries(word, limit)?.pop(),
    };
    Ok(last
        .and_then(|last| last.r.into_iter().min())
        .unwrap_or_default())
}
