//! The syntactic monoid and Green's relations on it, for Simon's theorem: a language is piecewise
//! testable exactly when no two elements of its monoid are J-equivalent.
//!
//! [`Monoid::new`] lists the elements breadth first, with their products by a letter on either side. Each of Green's
//! classes is a strongly connected component of those products.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::dfa::{Dfa, State, components};
use crate::Letter;
use crate::theory::LimitReached;
use crate::theory::limit::Budget;

/// An element's number. They are in the shortlex order of their least words, from the identity.
pub type Element = u32;

/// The ways in which words act on the states of the minimal automaton.
pub struct Monoid {
    letters: Vec<Letter>,
    actions: Vec<Rc<[State]>>,
    /// For each element but the identity, an earlier one and the index of the letter that follows.
    sources: Vec<(Element, usize)>,
    /// For each element a row of its products with a letter on the right, and on the left.
    right: Vec<Element>,
    left: Vec<Element>,
}

impl Monoid {
    /// Gives up after `limit` steps.
    pub fn new(dfa: &Dfa, limit: usize) -> Result<Self, LimitReached> {
        let mut budget = Budget::new(limit);
        budget.spend(dfa.targets.len())?;
        let letters = dfa.distinct_letters();
        let mut actions: Vec<Rc<[State]>> = vec![dfa.states().collect()];
        let mut numbers = FxHashMap::from_iter([(actions[0].clone(), 0)]);
        let (mut sources, mut right, mut product) = (Vec::new(), Vec::new(), Vec::new());
        while let Some(action) = actions.get(right.len() / letters.len()).cloned() {
            budget.spend((letters.len() + 8) * (dfa.len() + 60))?;
            let element = (right.len() / letters.len()) as Element;
            for (index, &letter) in letters.iter().enumerate() {
                product.clear();
                product.extend(action.iter().map(|&state| dfa.next(state, letter)));
                let known = numbers.get(&product[..]).copied();
                right.push(known.unwrap_or(actions.len() as Element));
                if known.is_none() {
                    let new = Rc::<[State]>::from(&product[..]);
                    numbers.insert(new.clone(), actions.len() as Element);
                    actions.push(new);
                    sources.push((element, index));
                }
            }
        }
        // a·(m·b) is (a·m)·b.
        let mut left = right[..letters.len()].to_vec();
        for &(source, last) in &sources {
            for index in 0..letters.len() {
                let start = left[source as usize * letters.len() + index];
                left.push(right[start as usize * letters.len() + last]);
            }
        }
        Ok(Self {
            letters,
            actions,
            sources,
            right,
            left,
        })
    }

    /// The number of elements.
    pub fn size(&self) -> usize {
        self.actions.len()
    }

    /// The least word that gives an element.
    pub fn word(&self, mut element: Element) -> Vec<Letter> {
        let mut word = Vec::new();
        while element > 0 {
            let (source, index) = self.sources[element as usize - 1];
            word.push(self.letters[index]);
            element = source;
        }
        word.reverse();
        word
    }

    /// Where an element's words lead from the start.
    pub fn state(&self, element: Element) -> State {
        self.actions[element as usize][0]
    }

    /// Whether an element is its own square.
    pub fn is_idempotent(&self, element: Element) -> bool {
        let action = &self.actions[element as usize];
        action.iter().all(|&state| action[state as usize] == state)
    }

    /// The products of an element with a letter, on either side.
    pub(super) fn products(&self, element: Element) -> impl Iterator<Item = Element> {
        let row =
            element as usize * self.letters.len()..(element as usize + 1) * self.letters.len();
        self.right[row.clone()]
            .iter()
            .chain(&self.left[row])
            .copied()
    }

    fn classes(&self, tables: &[&[Element]]) -> Vec<Vec<Element>> {
        let cells = tables.iter().flat_map(|table| table.iter().enumerate());
        let mut classes = components(
            cells.map(|(cell, &product)| ((cell / self.letters.len()) as Element, product)),
        );
        classes.iter_mut().for_each(|class| class.sort_unstable());
        classes.reverse();
        classes
    }

    /// The sets of elements that are factors of each other, each before those that it divides.
    pub fn j_classes(&self) -> Vec<Vec<Element>> {
        self.classes(&[&self.right, &self.left])
    }

    /// The sets of elements that are prefixes of each other.
    pub(super) fn r_classes(&self) -> Vec<Vec<Element>> {
        self.classes(&[&self.right])
    }

    /// The sets of elements that are suffixes of each other.
    pub(super) fn l_classes(&self) -> Vec<Vec<Element>> {
        self.classes(&[&self.left])
    }
}
