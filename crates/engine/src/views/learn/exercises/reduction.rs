//! Choose the next block reduction. Any rule that applies is right, in whatever order.

use super::{BlankKind, Exercise, Level, Marking, Names, Task, Value, numbered, typed};
use crate::query::excerpt::joined;
use piecewise_core::Letter;
use piecewise_core::internal::Random;
use piecewise_core::theory::blocks::{Reduction, Step};

const PAIR: &str = "Remove a pair of isolated letters";
const SINGLE: &str = "Absorb a single isolated letter";
const FORMULA: &str = "Apply the formula";

/// The lengths of a word's blocks, and its letters in the order in which they come.
pub struct ReductionTask(Vec<usize>, Names);

impl ReductionTask {
    pub fn draw(level: Level, random: &mut Random) -> Self {
        // The number of blocks, and the fewest isolated letters.
        let (count, isolated) = [(4, 1), (6, 2), (8, 2)][level as usize];
        // Which rule comes next is drawn first, because a random word would hardly ever call for the formula.
        let rule = [PAIR, SINGLE, PAIR, SINGLE, FORMULA][random.below(5)];
        loop {
            let task = Self(
                (0..count)
                    .map(|_| [1, 1, 2, 3, 4, 5][random.below(6)])
                    .collect(),
                Names::capitals(2),
            );
            if task.solve()[0] == rule
                && task.0.iter().filter(|&&length| length == 1).count() >= isolated
            {
                return task;
            }
        }
    }

    pub fn on(word: &[Letter], names: &Names) -> Result<Self, String> {
        if !(1..=2).contains(&names.0.len()) || word.is_empty() {
            return Err("this exercise needs a word on one or two letters.".into());
        }
        let blocks = || word.chunk_by(|a, b| a == b);
        Ok(Self(
            blocks().map(<[_]>::len).collect(),
            Names(
                blocks()
                    .take(2)
                    .map(|block| names.text(&block[..1]))
                    .collect(),
            ),
        ))
    }

    fn reduction(&self) -> Reduction {
        Reduction::new(self.0.iter().map(|&length| length.into()))
    }

    fn is_isolated(&self, index: usize) -> bool {
        self.0.get(index) == Some(&1)
    }

    /// A neighbour that makes a pair with the block at `index`.
    fn partner(&self, index: usize) -> Option<usize> {
        [index + 1, index.wrapping_sub(1)]
            .into_iter()
            .find(|&other| self.is_isolated(other))
    }

    /// The lengths, with `new` in the place of the blocks that `step` consumes.
    fn after(&self, step: Step, new: &[usize]) -> Value {
        let lengths = [
            &self.0[..step.consumed().start],
            new,
            &self.0[step.consumed().end..],
        ]
        .concat();
        Value::Plain(joined(&lengths, ", "))
    }

    fn mark_formula(&self) -> Marking {
        match (1..self.0.len() - 1).find(|&index| self.is_isolated(index)) {
            Some(index) => Err(sentence!(
                "The formula allows isolated letters only at the ends, and block {} is one.",
                Value::count(index + 1)
            )),
            None => Ok(sentence!(
                "No inner letter is isolated, so the formula applies. It gives $ρ = {}$.",
                Value::Number(self.reduction().finish().rho.to_string()),
            )),
        }
    }

    fn mark_pair(&self, index: usize) -> Marking {
        let alone = || {
            sentence!(
                "Block {} is isolated, but no neighbour of it is: there is no pair here.",
                Value::count(index + 1)
            )
        };
        let index = self.partner(index).ok_or_else(alone)?.min(index);
        Ok(sentence!(
            "Blocks {} and {} are a pair. Removing it leaves the lengths {}, and \
             counts 1 towards $ρ$.",
            Value::count(index + 1),
            Value::count(index + 2),
            self.after(Step::Pair { index }, &[]),
        ))
    }

    fn mark_single(&self, index: usize) -> Marking {
        let block = Value::count(index + 1);
        if index == 0 || index + 1 == self.0.len() {
            return Err(sentence!(
                "Block {} is at an end. Absorbing needs a longer block on both sides.",
                block
            ));
        }
        if let Some(partner) = self.partner(index) {
            return Err(sentence!(
                "Absorbing needs a longer block on both sides, and block {} is isolated too.",
                Value::count(partner + 1)
            ));
        }
        let lengths = self.after(
            Step::Single { index: index - 1 },
            &[self.0[index - 1] + 1, self.0[index + 1] + 1],
        );
        Ok(sentence!(
            "Absorbing block {} leaves the lengths {}, and the same $ρ$.",
            block,
            lengths
        ))
    }
}

impl Task for ReductionTask {
    fn pose(&self) -> Exercise {
        let block = |(index, &length): (usize, &usize)| {
            Value::Block(self.1.text(&[index as Letter % 2]), length, index % 2 == 1)
        };
        Exercise {
            title: "Choose the next reduction".into(),
            question: sentence!(
                "Can you remove a pair of isolated letters next, absorb a single one, \
                 or apply the formula? For the first two, name a block that goes."
            ),
            figure: numbered(
                ["block", "letters"],
                self.0.iter().enumerate().map(block).collect(),
            ),
            blanks: vec![
                BlankKind::Choice([PAIR, SINGLE, FORMULA].map(String::from).into())
                    .labelled(sentence!("Rule")),
                BlankKind::Number.labelled(sentence!("at block")),
            ],
        }
    }

    fn solve(&self) -> Vec<String> {
        match self.reduction().next() {
            Some(Step::Pair { index }) => vec![PAIR.into(), (index + 1).to_string()],
            Some(Step::Single { index }) => vec![SINGLE.into(), (index + 2).to_string()],
            None => vec![FORMULA.into(), String::new()],
        }
    }

    fn mark(&self, answers: &[String]) -> Marking {
        let mark = match answers[0].as_str() {
            PAIR => Self::mark_pair,
            SINGLE => Self::mark_single,
            FORMULA => return self.mark_formula(),
            _ => return Err(sentence!("Choose a rule first.")),
        };
        match typed::index(&answers[1], self.0.len())? {
            index if self.is_isolated(index) => mark(self, index),
            index => Err(sentence!(
                "Block {} has {} letters, so it is not an isolated letter.",
                Value::count(index + 1),
                Value::count(self.0[index])
            )),
        }
    }
}
