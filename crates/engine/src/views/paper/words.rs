//! The words that a statement is tried on, and their measures from the definitions.
//!
//! Every measure here is read off shortest distinguishers, which a search of the two words' subwords finds. None uses
//! the rules for side distances, on which all the algorithms of `theory` rest.

use std::cell::Cell;

use piecewise_core::theory::Distance::{self, Finite, Infinite};
use piecewise_core::theory::{self, LimitReached};
use piecewise_core::{Alphabet, Letter, progress};

use super::{Instance, Outcome};
use crate::query::excerpt::abridged;
use crate::sentence::Value;

/// The letters for which a statement about every letter is shown. The others are tried, and summed up in a line.
const LETTERS_SHOWN: usize = 6;

/// How many letters a statement about every letter is tried on, if one distance takes this many `cells`.
pub fn letters_tried(cells: usize) -> usize {
    (super::EFFORT / cells.max(1)).max(LETTERS_SHOWN)
}

pub type DistanceOf = fn(&[Letter], &[Letter]) -> Distance;

pub struct Words<'a> {
    pub alphabet: &'a Alphabet,
    pub u: &'a [Letter],
    pub v: &'a [Letter],
    pub t: &'a [Letter],
    pub w: &'a [Letter],
    pub k: u32,
    /// How δ is computed. Tests put a wrong function here, to see each check fail.
    pub distance: DistanceOf,
    /// The words are too long for the definitions, so h and ρ come from the algorithms.
    pub is_by_algorithms: bool,
    /// The steps of each bounded search.
    pub limit: usize,
    pub has_reached_limit: Cell<bool>,
}

pub fn with(before: &[Letter], letter: Letter, after: &[Letter]) -> Vec<Letter> {
    [before, &[letter], after].concat()
}

/// The distance of two words that differ.
pub fn finite(distance: Distance) -> u32 {
    if let Finite(value) = distance {
        value
    } else {
        u32::MAX
    }
}

impl<'a> Words<'a> {
    pub fn new(
        alphabet: &'a Alphabet,
        [u, v, t, w]: [&'a [Letter]; 4],
        k: u32,
        limit: usize,
    ) -> Self {
        let distance = |u: &[Letter], v: &[Letter]| {
            theory::distinguisher(u, v).map_or(Infinite, |found| Finite(found.len() as u32 - 1))
        };
        Self {
            alphabet,
            u,
            v,
            t,
            w,
            k,
            distance,
            is_by_algorithms: false,
            limit,
            has_reached_limit: Cell::new(false),
        }
    }

    pub fn show(&self, word: &[Letter]) -> Value {
        Value::Word(abridged(self.alphabet, word))
    }

    pub fn uv(&self) -> Vec<Letter> {
        [self.u, self.v].concat()
    }

    pub fn letters(&self) -> impl Iterator<Item = Letter> + Clone + use<> {
        (0..self.alphabet.len()).map(|letter| letter as Letter)
    }

    /// The lines that `instance` gives for each letter and its name: those of the first letters, the first that fails
    /// among the others, and what was tried.
    pub fn for_letters(
        &self,
        instance: impl Fn(Letter, &dyn Fn() -> Value) -> Vec<Instance>,
    ) -> Vec<Instance> {
        let (all, length) = (
            self.alphabet.len(),
            self.u.len() + self.v.len() + self.t.len(),
        );
        let tried = letters_tried((length + 1).saturating_mul(all)).min(all);
        let of_letters = self
            .letters()
            .take(tried)
            .map(|a| instance(a, &|| self.show(&[a])));
        let mut of_letters = of_letters.filter(|lines| !lines.is_empty());
        let mut lines: Vec<Instance> = of_letters.by_ref().take(LETTERS_SHOWN).flatten().collect();
        let (mut others, mut failing) = (0, None);
        for further in of_letters {
            others += 1;
            failing =
                failing.or(Some(further).filter(|lines| Outcome::of(lines) == Outcome::Fails));
        }
        match failing {
            Some(failing) => lines.extend(failing),
            None if others > 0 => lines.push(Instance::remark(sentence!(
                "It holds for the other letters too: {} more.",
                Value::count(others)
            ))),
            None => {}
        }
        if tried < all {
            let [tried, all] = [tried, all].map(Value::count);
            lines.push(Instance::remark(sentence!(
                "On words this long, only the first {} of the {} letters were tried.",
                tried,
                all
            )));
        }
        lines
    }

    /// `None` if the search reached the limit.
    pub fn bounded<T>(&self, search: impl FnOnce(usize) -> Result<T, LimitReached>) -> Option<T> {
        search(self.limit)
            .inspect_err(|_| self.has_reached_limit.set(true))
            .ok()
    }

    pub fn delta(&self, u: &[Letter], v: &[Letter]) -> Distance {
        (self.distance)(u, v)
    }

    pub fn r(&self, u: &[Letter], t: &[Letter]) -> Distance {
        self.delta(u, &[u, t].concat())
    }

    pub fn l(&self, t: &[Letter], u: &[Letter]) -> Distance {
        self.delta(&[t, u].concat(), u)
    }

    /// A class with another word has one that is a letter longer than u, by Lemmas 2.1.4, 2.1.1 and 2.1.6.
    pub fn h(&self, u: &[Letter]) -> u32 {
        if self.is_by_algorithms {
            theory::h(u)
        } else {
            self.h_over(u, self.letters())
        }
    }

    pub fn h_over(&self, u: &[Letter], letters: impl Iterator<Item = Letter> + Clone) -> u32 {
        let at_cut = |cut: usize| {
            progress::report(cut as f64 / (u.len() + 1) as f64);
            letters
                .clone()
                .map(move |a| finite(self.delta(u, &with(&u[..cut], a, &u[cut..]))) + 1)
        };
        (0..=u.len()).flat_map(at_cut).max().unwrap_or(1)
    }

    /// A congruent strict subword gives one that is a letter shorter than u, by Lemma 2.1.1.
    pub fn rho(&self, u: &[Letter]) -> u32 {
        if self.is_by_algorithms {
            return theory::rho(u);
        }
        let order =
            |index: usize| finite(self.delta(u, &[&u[..index], &u[index + 1..]].concat())) + 1;
        (0..u.len()).map(order).max().unwrap_or(0)
    }
}
