//! The automaton of ∼ₖ, where it is small enough to draw. Reading a leads from the class of u to that of ua.

use piecewise_core::Letter;
use piecewise_core::theory::normal_form;

/// The most classes that are legible in one picture: two letters have 68 at k = 3.
const MOST_CLASSES: usize = 68;
/// The most arrows that can have labels. Beyond that, two letters are told apart by a solid and a dashed line.
pub const MOST_LABELLED: usize = 32;
/// The most letters of a normal form, which bounds the picture's width.
const LONGEST_FORM: usize = 7;

pub struct Classes {
    /// The normal form of each class. The first is that of the empty word.
    pub forms: Vec<Vec<Letter>>,
    /// For each class and letter, the class that it leads to.
    pub next: Vec<Vec<usize>>,
}

impl Classes {
    /// `None` if they would not be legible.
    pub fn all(letters: usize, k: u32) -> Option<Self> {
        if letters > MOST_LABELLED {
            return None;
        }
        let (mut forms, mut next) = (vec![Vec::new()], Vec::new());
        while let Some(form) = forms.get(next.len()).cloned() {
            if forms.len() > MOST_CLASSES || form.len() > LONGEST_FORM {
                return None;
            }
            let after = |letter: Letter| {
                let form = normal_form(&[&form[..], &[letter]].concat(), k);
                forms
                    .iter()
                    .position(|known| *known == form)
                    .unwrap_or_else(|| {
                        forms.push(form);
                        forms.len() - 1
                    })
            };
            next.push((0..letters as Letter).map(after).collect());
        }
        Some(Self { forms, next })
            .filter(|classes| letters == 2 || classes.moves() <= MOST_LABELLED)
    }

    /// How many arrows are not loops.
    pub fn moves(&self) -> usize {
        let leaving =
            |(class, row): (usize, &Vec<usize>)| row.iter().filter(|&&to| to != class).count();
        self.next.iter().enumerate().map(leaving).sum()
    }
}
