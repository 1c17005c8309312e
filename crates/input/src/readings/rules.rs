//! The reading of named words and morphisms. Links of earlier releases have such texts as letters, so it is a reading
//! and not the rule. Unlike the others, it is also applied as a text is typed.

use piecewise_core::internal::{bare_morphism, has_rule, read_within};
use piecewise_core::notation::Options;

use super::reading::{Reading, Scope};
use crate::patterns::{Pattern, is_released_name};

/// In bytes, of a text that is searched for rules, and how many rows of a list are.
const LONGEST: usize = 2000;
const ROWS_SEARCHED: usize = 100;
/// A morphism alone is iterated as long as its word has at most so many letters, and at most so many times. Links rely
/// on both numbers.
const MODEST_LENGTH: usize = 100;
const MOST_ITERATIONS: usize = 20;

pub const RULES: Reading = Reading {
    key: "rules",
    offer: "Read it as a rule",
    remark: "It is read as a rule.",
    scope: Scope::Letters,
    chance: |text| is_word_by_rules(text).into(),
    rewrite: modest_iterate,
    set_options: |options| options.rules = true,
};

pub fn is_word_by_rules(text: &str) -> bool {
    text.len() <= LONGEST
        && (bare_morphism(text).is_some() || (has_rule(text) && !text.trim().contains('\n')))
}

/// Whether the reading makes a difference to a row of a list.
pub fn is_row_by_rules(row: &str) -> bool {
    match Pattern::read(row, true) {
        Some(pattern) => {
            Some(pattern) != Pattern::read(row, false) || (has_rule(row) && !is_released_name(row))
        }
        None => is_word_by_rules(row),
    }
}

pub fn has_row_by_rules(text: &str) -> bool {
    text.lines().take(ROWS_SEARCHED).any(is_row_by_rules)
}

fn modest_iterate(text: &str) -> Option<String> {
    let first = bare_morphism(Some(text).filter(|text| text.len() <= LONGEST)?)?;
    let iterate = |times: usize| format!("({})^{times}({first})", text.trim());
    let mut options = Options::default();
    options.rules = true;
    let is_modest = |&times: &usize| {
        read_within(&iterate(times), options, 10 * LONGEST)
            .is_ok_and(|word| word.length() <= MODEST_LENGTH.into())
    };
    Some(iterate(
        (2..=MOST_ITERATIONS)
            .take_while(is_modest)
            .last()
            .unwrap_or(1),
    ))
}
