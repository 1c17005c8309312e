//! The automaton of ∼ₖ, in which reading a leads from the class of u to that of ua. For n classes it takes n·|A|
//! normal forms, each compared with up to n others, so it is meant for small n.

use super::normal_form;
use crate::Letter;

/// The classes of ∼ₖ, in the shortlex order of their normal forms.
pub struct ClassAutomaton {
    /// The normal form of each class.
    pub forms: Vec<Vec<Letter>>,
    /// For each class and letter, the class that it leads to.
    pub next: Vec<Vec<usize>>,
}

impl ClassAutomaton {
    /// The automaton on an alphabet of `size` letters, unless it has more than `most` classes.
    pub fn new(size: usize, k: u32, most: usize) -> Option<Self> {
        let (mut forms, mut next) = (vec![Vec::new()], Vec::new());
        while let Some(form) = forms.get(next.len()).cloned() {
            if forms.len() > most {
                return None;
            }
            let after = |letter: usize| {
                let form = normal_form(&[&form[..], &[letter as Letter]].concat(), k);
                let known = forms.iter().position(|known| *known == form);
                known.unwrap_or_else(|| {
                    forms.push(form);
                    forms.len() - 1
                })
            };
            next.push((0..size).map(after).collect());
        }
        Some(Self { forms, next })
    }

    /// The number of transitions that are not loops.
    pub fn moves(&self) -> usize {
        let leaving =
            |(class, row): (usize, &Vec<usize>)| row.iter().filter(|&&to| to != class).count();
        self.next.iter().enumerate().map(leaving).sum()
    }
}
