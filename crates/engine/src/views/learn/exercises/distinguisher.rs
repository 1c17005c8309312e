//! The exercise of finding a shortest word that is a subword of just one of two words.

use super::{BlankKind, Exercise, Level, Marking, Names, Task, Value, draw_word, typed};
use crate::query::excerpt::joined;
use piecewise_core::Letter;
use piecewise_core::internal::Random;
use piecewise_core::theory::{self, Distance};

pub struct DistinguisherTask {
    words: [Vec<Letter>; 2],
    names: Names,
    /// The length of the shortest distinguishers.
    k: u32,
}

impl DistinguisherTask {
    pub fn draw(level: Level, random: &mut Random) -> Self {
        let (size, length, k) = [(3, 4, 2), (2, 6, 3), (3, 10, 3)][level as usize];
        loop {
            let words = [(); 2].map(|()| draw_word(random, size, length));
            if theory::delta(&words[0], &words[1]) == Distance::Finite(k - 1) {
                return Self {
                    words,
                    names: Names::capitals(size),
                    k,
                };
            }
        }
    }

    pub fn on(words: [Vec<Letter>; 2], names: Names) -> Result<Self, String> {
        match theory::delta(&words[0], &words[1]) {
            Distance::Finite(delta) => Ok(Self {
                words,
                names,
                k: delta + 1,
            }),
            Distance::Infinite => Err("u and v are equal, so they have no distinguisher.".into()),
        }
    }
}

impl Task for DistinguisherTask {
    fn pose(&self) -> Exercise {
        let [u, v] = &self.words;
        Exercise {
            title: "Find a distinguisher".into(),
            question: sentence!(
                "Let $u = {}$ and $v = {}$. Show that $u ≁_{} v$: find a word of at \
                 most {} letters that is a subword of just one of them.",
                self.names.spell(u),
                self.names.spell(v),
                self.k,
                self.k,
            ),
            figure: Vec::new(),
            blanks: vec![BlankKind::Word.labelled(sentence!("Distinguisher"))],
        }
    }

    fn solve(&self) -> Vec<String> {
        vec![
            self.names
                .text(&theory::distinguisher(&self.words[0], &self.words[1]).unwrap_or_default()),
        ]
    }

    fn mark(&self, answers: &[String]) -> Marking {
        let tried = typed::word(&answers[0], &self.names.0)?;
        let places = self
            .words
            .each_ref()
            .map(|word| theory::embed(&tried, word));
        let positions =
            |side: usize| Value::Plain(joined(places[side].iter().map(|index| index + 1), ", "));
        let missing_prefix = |side: usize| self.names.spell(&tried[..=places[side].len()]);
        match places.each_ref().map(|found| found.len() == tried.len()) {
            _ if tried.is_empty() => Err(sentence!("Every word has the empty word.")),
            [true, true] => Err(sentence!(
                "Both have {}: $u$ at positions {}, and $v$ at positions {}.",
                self.names.spell(&tried),
                positions(0),
                positions(1),
            )),
            [false, false] => Err(sentence!(
                "Neither word has it: $u$ lacks {}, and $v$ lacks {}.",
                missing_prefix(0),
                missing_prefix(1)
            )),
            _ if tried.len() > self.k as usize => Err(sentence!(
                "It tells them apart, but it has {} letters. Find one with {}.",
                Value::count(tried.len()),
                self.k,
            )),
            [true, false] => Ok(sentence!(
                "{} is in $u$, at positions {}, and not in $v$.",
                self.names.spell(&tried),
                positions(0)
            )),
            [false, true] => Ok(sentence!(
                "{} is in $v$, at positions {}, and not in $u$.",
                self.names.spell(&tried),
                positions(1)
            )),
        }
    }
}
