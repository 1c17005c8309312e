//! The exercise of building a word with given h and ρ. Any word that has them is right.

use super::{BlankKind, Exercise, Level, Marking, Names, Task, Value, capitals, draw_word, typed};
use piecewise_core::Letter;
use piecewise_core::internal::Random;
use piecewise_core::theory;

/// The longest attempt for which a missing letter is looked for.
const LONGEST_HINTED: usize = 40;

pub struct ConstructionTask {
    /// One right answer.
    model: Vec<Letter>,
    names: Names,
    /// A least length, which rules out a run of one letter.
    shortest: usize,
}

fn measures(word: &[Letter]) -> (u32, u32) {
    (theory::h(word), theory::rho(word))
}

impl ConstructionTask {
    pub fn draw(level: Level, random: &mut Random) -> Self {
        let (size, length) = [(2, 4), (2, 7), (3, 9)][level as usize];
        let length = length + random.below(3);
        loop {
            let model = draw_word(random, size, length);
            let (h, rho) = measures(&model);
            let (is_suitable, shortest) = match level {
                Level::Easy => (h as usize <= length, length),
                Level::Medium => (h as usize + 3 <= length, length),
                Level::Hard => (h >= rho + 2, 0),
            };
            if is_suitable {
                return Self {
                    model,
                    names: Names::capitals(size),
                    shortest,
                };
            }
        }
    }

    /// It asks for a word with the values of `model`, and at least its length.
    pub fn on(model: Vec<Letter>, names: Names) -> Result<Self, String> {
        if model.is_empty() {
            return Err("only the empty word has the values of the empty word.".into());
        }
        Ok(Self {
            shortest: model.len(),
            model,
            names,
        })
    }

    /// A short solution, with the index of a letter without which it is none.
    fn short_solution(&self) -> (Vec<Letter>, usize) {
        let (wanted, mut word) = (measures(&self.model), self.model.clone());
        let without = |word: &[Letter], index: usize| [&word[..index], &word[index + 1..]].concat();
        while let Some(index) =
            (0..word.len()).find(|&index| measures(&without(&word, index)) == wanted)
        {
            word.remove(index);
        }
        let middle = word.len() / 2;
        (word, middle)
    }

    fn start(&self) -> Vec<Letter> {
        let (mut word, index) = self.short_solution();
        word.remove(index);
        word
    }

    /// A step from `word` towards a solution: by one more letter if that is enough, and otherwise from
    /// the starting word.
    fn next_hint(&self, word: &[Letter]) -> String {
        let wanted = measures(&self.model);
        let solves = |&(cut, letter): &(usize, Letter)| {
            measures(&[&word[..cut], &[letter], &word[cut..]].concat()) == wanted
        };
        let cuts = 0..=if word.len() <= LONGEST_HINTED {
            word.len()
        } else {
            0
        };
        if let Some((_, letter)) = cuts
            .flat_map(|cut| (0..3).map(move |letter| (cut, letter)))
            .find(solves)
        {
            return format!(
                "One more `{}`, in the right place, would do it.",
                capitals(&[letter])
            );
        }
        let (solution, index) = self.short_solution();
        format!(
            "Go back to `{}`, and add a letter at cut {index}, after `{}`.",
            capitals(&self.start()),
            capitals(&solution[..index])
        )
    }
}

impl Task for ConstructionTask {
    fn pose(&self) -> Exercise {
        let (h, rho) = measures(&self.model);
        let question = match self.shortest {
            0 => {
                let start = self.start();
                let (from_h, from_rho) = measures(&start);
                // The starting word goes into the template, because the values hold only what the seed has drawn.
                let hint = format!(
                    "One way is to add a single letter to `{}`, which has $h = {from_h}$ and $ρ = \
      {from_rho}$.",
                    capitals(&start)
                );
                sentence!(
                    format!(
                        "Find a word over `A`, `B` and `C` with $h = {{}}$ and $ρ = {{}}$. {hint}"
                    ),
                    h,
                    rho
                )
            }
            least => sentence!(
                "Find a word over {} with $h = {}$, $ρ = {}$ and at least {} letters.",
                Value::Letters(self.names.0.clone()),
                h,
                rho,
                Value::count(least)
            ),
        };
        let blanks = vec![BlankKind::Word.labelled(sentence!("Word"))];
        Exercise {
            title: "Build a word".into(),
            question,
            figure: Vec::new(),
            blanks,
        }
    }

    fn solve(&self) -> Vec<String> {
        vec![self.names.text(&self.model)]
    }

    fn mark(&self, answers: &[String]) -> Marking {
        let word = typed::word(&answers[0], &self.names.0)?;
        let (found @ (h, rho), wanted) = (measures(&word), measures(&self.model));
        let next_hint = if self.shortest == 0 {
            self.next_hint(&word)
        } else {
            String::new()
        };
        let advice = match () {
            () if found == wanted && word.len() >= self.shortest => {
                return Ok(sentence!(
                    "{} has {} letters, $h = {}$ and $ρ = {}$.",
                    self.names.spell(&word),
                    Value::count(word.len()),
                    h,
                    rho
                ));
            }
            () if found == wanted => "Those are right, but it is too short.",
            () if self.shortest == 0 => &next_hint,
            () if rho == wanted.1 => "$ρ$ is right, and $h$ is not.",
            () if rho > wanted.1 => {
                "$ρ$ is too large: it grows with the longest run, and with the number of \
                 runs."
            }
            () => "$ρ$ is too small: lengthen the longest run, or add more runs.",
        };
        Err(sentence!(
            format!("Your word has length {{}}, $h = {{}}$ and $ρ = {{}}$. {advice}"),
            Value::count(word.len()),
            h,
            rho
        ))
    }
}
