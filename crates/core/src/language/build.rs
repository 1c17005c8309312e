//! Builds the minimal automaton of an expression, or of an automaton that a user gave.
//!
//! [`from_expression`] works from the leaves up: each operator puts its operands' automata into an [`Nfa`], which is
//! determinised. [`from_automaton`] does that once. Both stop at a limit on the steps and on the states.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::dfa::{Dfa, State};
use super::expression::Expression;
use super::nfa::Nfa;
use super::tree::Expr;
use super::{Error, Language, MAX_STATES};
use crate::Alphabet;
use crate::notation::MAX_ALPHABET;
use crate::theory::limit::Budget;

/// The usual limit on the steps for building an automaton, and again for analysing it: a second or two each.
pub const EFFORT: usize = 400_000_000;

/// The minimal complete automaton of a language.
pub fn automaton(language: &Language) -> &Dfa {
    &language.dfa
}

fn alphabet<'a>(names: impl Iterator<Item = &'a str>) -> Result<Alphabet, Error> {
    let mut names: BTreeSet<&str> = names.collect();
    if names.len() > MAX_ALPHABET {
        return Err(Error::TooManyLetters);
    }
    if names.is_empty() {
        names.insert("a");
    }
    Ok(Alphabet::new(names.into_iter().map(String::from).collect()))
}

/// [`Language::from_automaton`], in at most `limit` steps.
pub fn from_automaton(
    start: usize,
    accepting: &[usize],
    transitions: &[(usize, Option<&str>, usize)],
    further: &[&str],
    limit: usize,
) -> Result<Language, Error> {
    let used = transitions.iter().filter_map(|transition| transition.1);
    let alphabet = alphabet(used.chain(further.iter().copied()))?;
    let mut nfa = Nfa::new(alphabet.len());
    let mut numbers = FxHashMap::from_iter([(start, Nfa::START)]);
    let ends = transitions.iter().flat_map(|&(from, _, to)| [from, to]);
    for state in ends.chain(accepting.iter().copied()) {
        if let std::collections::hash_map::Entry::Vacant(entry) = numbers.entry(state) {
            entry.insert(nfa.add_state()?);
        }
    }
    for (from, name, to) in transitions {
        let letter = name.and_then(|name| alphabet.letter(name));
        nfa.add_transition(numbers[from], letter, numbers[to]);
    }
    for state in accepting {
        nfa.add_transition(numbers[state], None, Nfa::END);
    }
    let dfa = nfa.determinise(&mut Budget::new(limit))?;
    Ok(Language { alphabet, dfa })
}

/// [`Language::from_expression`], in at most `limit` steps.
pub fn from_expression(
    expression: &Expression,
    further: &[&str],
    limit: usize,
) -> Result<Language, Error> {
    let used = expression.letters.iter().map(String::as_str);
    let alphabet = alphabet(used.chain(further.iter().copied()))?;
    let mut builder = DfaBuilder {
        alphabet: &alphabet,
        budget: Budget::new(limit),
    };
    let dfa = builder.dfa(&expression.root)?;
    Ok(Language { alphabet, dfa })
}

/// Minimises at every operator, which keeps the subset constructions small.
struct DfaBuilder<'a> {
    alphabet: &'a Alphabet,
    budget: Budget,
}

impl DfaBuilder<'_> {
    fn dfa(&mut self, node: &Expr) -> Result<Dfa, Error> {
        let mut nfa = Nfa::new(self.alphabet.len());
        match node {
            Expr::Not(inner) => return Ok(self.dfa(inner)?.complement()),
            Expr::Power(base, least, most) => {
                let base = self.dfa(base)?;
                return self.copies(&base, *least, *most);
            }
            Expr::Intersection(parts) => {
                let mut common = Dfa::superwords(&[], self.alphabet.len());
                for part in parts {
                    common = common.intersection(&self.dfa(part)?, &mut self.budget)?;
                }
                return Ok(common);
            }
            Expr::Union(parts) => {
                // The automaton of a condition on subwords never gets stuck, so a subset construction on many of them
                // at once would multiply their states. That of a plain word soon gets stuck, so such parts are cheapest
                // to join at once.
                let is_condition = |part: &&Expr| {
                    matches!(
                        part,
                        Expr::Superwords(_) | Expr::Not(_) | Expr::Intersection(_)
                    )
                };
                let (conditions, others): (Vec<&Expr>, Vec<&Expr>) =
                    parts.iter().partition(is_condition);
                for part in others {
                    self.connect(&mut nfa, Nfa::START, part, Nfa::END)?;
                }
                let mut outside = nfa.determinise(&mut self.budget)?.complement();
                for part in conditions {
                    outside =
                        outside.intersection(&self.dfa(part)?.complement(), &mut self.budget)?;
                }
                return Ok(outside.complement());
            }
            Expr::Sequence(parts) => {
                let mut last = Nfa::START;
                for part in parts {
                    let next = nfa.add_state()?;
                    self.connect(&mut nfa, last, part, next)?;
                    last = next;
                }
                nfa.add_transition(last, None, Nfa::END);
            }
            Expr::Anchor(..) => nfa.add_transition(Nfa::START, None, Nfa::END),
            Expr::Letter(_) | Expr::Any | Expr::Except(_) => {
                self.connect(&mut nfa, Nfa::START, node, Nfa::END)?
            }
            Expr::Star(inner)
            | Expr::OneOrMore(inner)
            | Expr::Optional(inner)
            | Expr::Superwords(inner)
            | Expr::Subwords(inner) => {
                self.connect(&mut nfa, Nfa::START, inner, Nfa::END)?;
                apply_operator(&mut nfa, node);
            }
        }
        nfa.determinise(&mut self.budget)
    }

    /// Lets the words of `node` lead from one state to another.
    fn connect(&mut self, nfa: &mut Nfa, from: State, node: &Expr, to: State) -> Result<(), Error> {
        match node {
            Expr::Letter(name) => nfa.add_transition(from, self.alphabet.letter(name), to),
            Expr::Any => {
                self.budget.spend(10 * self.alphabet.len())?;
                (0..self.alphabet.len())
                    .for_each(|letter| nfa.add_transition(from, Some(letter as _), to));
            }
            Expr::Except(names) => {
                self.budget.spend(10 * self.alphabet.len())?;
                for (letter, name) in self.alphabet.names().iter().enumerate() {
                    if !names.contains(name) {
                        nfa.add_transition(from, Some(letter as _), to);
                    }
                }
            }
            _ => {
                let dfa = self.dfa(node)?;
                self.embed(nfa, from, &dfa, to)?;
            }
        }
        Ok(())
    }

    fn embed(&mut self, nfa: &mut Nfa, from: State, dfa: &Dfa, to: State) -> Result<(), Error> {
        self.budget.spend(10 * dfa.targets.len())?;
        nfa.embed(from, dfa, to)
    }

    /// From `least` to `most` copies of `base`.
    fn copies(&mut self, base: &Dfa, least: u64, most: Option<u64>) -> Result<Dfa, Error> {
        // An automaton has more states than its shortest word has letters, and also more than its longest word has, if
        // there is one. That refuses most counts that are too large before any work.
        let is_too_long = |length: Option<usize>, copies: u64| {
            length.is_some_and(|length| copies.saturating_mul(length as u64) >= MAX_STATES as u64)
        };
        let shortest = base.first_words(true, 1).first().map(Vec::len);
        if is_too_long(shortest, least)
            || most.is_some_and(|most| is_too_long(base.longest(), most))
        {
            return Err(Error::TooManyStates);
        }
        let required = self.power(base, least)?;
        let further = match most {
            Some(most) if most == least => return Ok(required),
            Some(most) => self.at_most(base, most - least)?,
            None => {
                let mut nfa = Nfa::new(self.alphabet.len());
                nfa.add_transition(Nfa::START, None, Nfa::END);
                self.embed(&mut nfa, Nfa::END, base, Nfa::END)?;
                nfa.determinise(&mut self.budget)?
            }
        };
        self.product([&required, &further])
    }

    /// Computes a power by repeated squaring, so that a huge exponent costs little if the automata stay small.
    fn power(&mut self, base: &Dfa, exponent: u64) -> Result<Dfa, Error> {
        let half = (exponent > 1)
            .then(|| self.power(base, exponent / 2))
            .transpose()?;
        let odd = (exponent % 2 == 1).then_some(base);
        self.product([half.as_ref(), half.as_ref(), odd].into_iter().flatten())
    }

    /// At most 2n copies are built as either none or n copies, followed by at most n. Unlike a power of `base?`, this
    /// keeps the sets of the subset construction small.
    fn at_most(&mut self, base: &Dfa, most: u64) -> Result<Dfa, Error> {
        if most == 0 {
            return self.product([]);
        }
        let (half, rest) = (
            self.power(base, most.div_ceil(2))?,
            self.at_most(base, most / 2)?,
        );
        let mut nfa = Nfa::new(self.alphabet.len());
        let middle = nfa.add_state()?;
        nfa.add_transition(Nfa::START, None, middle);
        self.embed(&mut nfa, Nfa::START, &half, middle)?;
        self.embed(&mut nfa, middle, &rest, Nfa::END)?;
        nfa.determinise(&mut self.budget)
    }

    fn product<'d>(&mut self, factors: impl IntoIterator<Item = &'d Dfa>) -> Result<Dfa, Error> {
        let mut nfa = Nfa::new(self.alphabet.len());
        let mut last = Nfa::START;
        for factor in factors {
            let next = nfa.add_state()?;
            self.embed(&mut nfa, last, factor, next)?;
            last = next;
        }
        nfa.add_transition(last, None, Nfa::END);
        nfa.determinise(&mut self.budget)
    }
}

/// Applies the operator of `node` to the automaton of its operand.
fn apply_operator(nfa: &mut Nfa, node: &Expr) {
    if matches!(node, Expr::Star(_) | Expr::Optional(_)) {
        nfa.add_transition(Nfa::START, None, Nfa::END);
    }
    match node {
        Expr::Star(_) | Expr::OneOrMore(_) => nfa.add_transition(Nfa::END, None, Nfa::START),
        Expr::Superwords(_) => nfa.allow_insertions(),
        Expr::Subwords(_) => nfa.allow_deletions(),
        _ => {}
    }
}
