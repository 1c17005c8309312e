//! The exercise of finding a letter that can be removed without leaving the word's class.

use super::{BlankKind, Exercise, Level, Marking, Names, Task, Value, draw_word, numbered, typed};
use piecewise_core::Letter;
use piecewise_core::internal::Random;
use piecewise_core::theory;

pub struct RemovalTask {
    word: Vec<Letter>,
    k: u32,
    names: Names,
}

impl RemovalTask {
    pub fn draw(level: Level, random: &mut Random) -> Self {
        let (size, length, k) = [(2, 5, 2), (3, 7, 2), (3, 10, 3)][level as usize];
        loop {
            let task = Self {
                word: draw_word(random, size, length),
                k,
                names: Names::capitals(size),
            };
            // If many letters could be removed, a guess would probably be right.
            if (1..=2).contains(&task.removable().count()) {
                return task;
            }
        }
    }

    pub fn on(word: Vec<Letter>, k: u32, names: Names) -> Result<Self, String> {
        let task = Self { word, k, names };
        let is_reduced = task.removable().next().is_none();
        (!is_reduced)
            .then_some(task)
            .ok_or_else(|| format!("u is {k}-reduced, so no letter can go. Try a smaller k."))
    }

    fn without(&self, index: usize) -> Vec<Letter> {
        [&self.word[..index], &self.word[index + 1..]].concat()
    }

    fn removable(&self) -> impl Iterator<Item = usize> {
        (0..self.word.len())
            .filter(|&index| theory::congruent(&self.word, &self.without(index), self.k))
    }
}

impl Task for RemovalTask {
    fn pose(&self) -> Exercise {
        Exercise {
            title: "Find a removable letter".into(),
            question: sentence!(
                "Show that $u = {}$ is not {}-reduced: find a letter that can go \
                 without the loss of any subword of up to {} letters.",
                self.names.spell(&self.word),
                self.k,
                self.k,
            ),
            figure: numbered(
                ["position", "letter"],
                self.word
                    .chunks(1)
                    .map(|letter| self.names.spell(letter))
                    .collect(),
            ),
            blanks: vec![BlankKind::Number.labelled(sentence!("Position"))],
        }
    }

    fn solve(&self) -> Vec<String> {
        self.removable()
            .take(1)
            .map(|index| (index + 1).to_string())
            .collect()
    }

    fn mark(&self, answers: &[String]) -> Marking {
        let index = typed::index(&answers[0], self.word.len())?;
        let (rest, position) = (self.without(index), Value::count(index + 1));
        match theory::distinguisher(&self.word, &rest).filter(|lost| lost.len() <= self.k as usize)
        {
            Some(lost) => Err(sentence!(
                "Without position {}, the word is {}, which has lost {}.",
                position,
                self.names.spell(&rest),
                self.names.spell(&lost)
            )),
            None => Ok(sentence!(
                "Position {} can go: $u ∼_{} {}$.",
                position,
                self.k,
                self.names.spell(&rest)
            )),
        }
    }
}
