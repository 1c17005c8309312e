//! Build a word with given h and ρ.

use super::{
    Blank, Entry, Exercise, Level, Marking, Task, Value, capitals, draw_word, spell, typed,
};
use crate::random::Random;
use piecewise_core::Letter;
use piecewise_core::theory;

pub struct Recipe {
    /// A word that would do.
    model: Vec<Letter>,
    size: usize,
    /// A least length, which rules out a run of one letter.
    shortest: usize,
}

fn measures(word: &[Letter]) -> (u32, u32) {
    (theory::h(word), theory::rho(word))
}

impl Recipe {
    pub fn draw(level: Level, random: &mut Random) -> Self {
        let (size, length) = [(2, 4), (2, 7), (3, 9)][level as usize];
        let length = length + random.below(3);
        loop {
            let model = draw_word(random, size, length);
            let (h, rho) = measures(&model);
            match level {
                Level::Easy if (h as usize) <= length => {
                    return Self {
                        model,
                        size,
                        shortest: length,
                    };
                }
                Level::Medium if h as usize + 3 <= length => {
                    return Self {
                        model,
                        size,
                        shortest: length,
                    };
                }
                Level::Hard if h >= rho + 2 => {
                    return Self {
                        model,
                        size,
                        shortest: 0,
                    };
                }
                _ => {}
            }
        }
    }
}

impl Task for Recipe {
    fn pose(&self) -> Exercise {
        let (h, rho) = measures(&self.model);
        let question = match self.shortest {
            0 => sentence!(
                "Find a word over `A`, `B` and `C` with $h = {}$ and $ρ = {}$.",
                h,
                rho
            ),
            least => sentence!(
                "Find a word over `A` and `B` with $h = {}$, $ρ = {}$ and at least {} letters.",
                h,
                rho,
                Value::count(least)
            ),
        };
        let blanks = vec![Blank {
            label: sentence!("Word"),
            entry: Entry::Word,
        }];
        Exercise {
            title: "Build a word".into(),
            question,
            figure: Vec::new(),
            blanks,
        }
    }

    fn solve(&self) -> Vec<String> {
        vec![capitals(&self.model)]
    }

    fn mark(&self, answers: &[String]) -> Marking {
        let word = typed::word(&answers[0], self.size)?;
        let (found @ (h, rho), wanted) = (measures(&word), measures(&self.model));
        let is_binary = (0..3).any(|letter| !word.contains(&letter));
        let advice = match () {
            () if found == wanted && word.len() >= self.shortest => {
                return Ok(sentence!(
                    "{} has {} letters, $h = {}$ and $ρ = {}$.",
                    spell(&word),
                    Value::count(word.len()),
                    h,
                    rho
                ));
            }
            () if found == wanted => "Those are right, but it is too short.",
            () if is_binary && wanted.0 > wanted.1 + 1 => {
                "On two letters $h = ρ + 1$, so use all three."
            }
            () if rho > wanted.1 => {
                "$ρ$ is too large: it grows with the longest run, and with the number of \
                 runs."
            }
            () if rho < wanted.1 => "$ρ$ is too small: lengthen the longest run, or add more runs.",
            () if h < wanted.0 => {
                "$ρ$ is right, but $h$ is too small: some new letter must hide better \
                 than any of the word’s own."
            }
            () => "$ρ$ is right, but $h$ is too large: some new letter hides too well.",
        };
        Err(sentence!(
            format!("Your word has length {{}}, $h = {{}}$ and $ρ = {{}}$. {advice}"),
            Value::count(word.len()),
            h,
            rho
        ))
    }
}
