//! The lines that a check gives, and the outcome that they add up to.

use piecewise_core::theory::Distance::{self, Finite, Infinite};
use serde::{Deserialize, Serialize};

use crate::sentence::{Sentence, Value};

/// One instance of a statement, or a remark on the way to one.
#[derive(Debug, Serialize, Deserialize)]
pub struct Instance {
    pub claim: Sentence,
    /// The same with its values, and whether it holds. A remark has neither.
    pub outcome: Option<(Sentence, bool)>,
    /// It is an inequality whose sides are equal and finite.
    pub is_tight: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    Holds,
    Fails,
    /// A hypothesis is not met, as the remarks say.
    Inapplicable,
}

impl Outcome {
    pub fn of(lines: &[Instance]) -> Self {
        match lines
            .iter()
            .filter_map(|line| Some(line.outcome.as_ref()?.1))
            .min()
        {
            Some(true) => Self::Holds,
            Some(false) => Self::Fails,
            None => Self::Inapplicable,
        }
    }
}

/// A number, or a distance that may be ∞.
pub trait Side: Copy {
    fn distance(self) -> Distance;

    fn digits(self) -> String {
        if let Finite(value) = self.distance() {
            value.to_string()
        } else {
            "∞".into()
        }
    }
}

impl Side for Distance {
    fn distance(self) -> Distance {
        self
    }
}

impl Side for u32 {
    fn distance(self) -> Distance {
        Finite(self)
    }
}

/// What a check gives when a hypothesis is not met.
pub fn unmet(hypothesis: &str) -> Vec<Instance> {
    vec![Instance::remark(sentence!(format!(
        "This needs {hypothesis}."
    )))]
}

impl Instance {
    pub fn remark(claim: Sentence) -> Self {
        Self {
            claim,
            outcome: None,
            is_tight: false,
        }
    }

    /// `relation` is `=`, `≤` or `≥`.
    pub fn new(claim: Sentence, left: impl Side, relation: char, right: impl Side) -> Self {
        Self::worked(
            claim,
            left.distance(),
            relation,
            right.distance(),
            &right.digits(),
        )
    }

    /// The right side is a sum.
    pub fn sum(
        claim: Sentence,
        left: impl Side,
        relation: char,
        first: impl Side,
        second: impl Side,
    ) -> Self {
        let right = match (first.distance(), second.distance()) {
            (Finite(first), Finite(second)) => Finite(first + second),
            _ => Infinite,
        };
        Self::worked(
            claim,
            left.distance(),
            relation,
            right,
            &format!("{} + {}", first.digits(), second.digits()),
        )
    }

    /// `working` shows how the right side comes about.
    pub fn worked(
        claim: Sentence,
        left: Distance,
        relation: char,
        right: Distance,
        working: &str,
    ) -> Self {
        let holds = match relation {
            '≤' => left <= right,
            '≥' => left >= right,
            _ => left == right,
        };
        let working = sentence!(format!("${} {relation} {working}$", left.digits()));
        Self {
            claim,
            outcome: Some((working, holds)),
            is_tight: relation != '=' && left == right && left != Infinite,
        }
    }

    /// Two conditions that should agree.
    pub fn equivalence(claim: Sentence, left: bool, right: bool) -> Self {
        let [first, second] =
            [left, right].map(|holds| Value::plain(if holds { "true" } else { "false" }));
        Self {
            claim,
            outcome: Some((sentence!("{} and {}", first, second), left == right)),
            is_tight: false,
        }
    }

    /// Pairs of numbers that should all agree.
    pub fn agreement(claim: Sentence, pairs: &mut dyn Iterator<Item = (Distance, u32)>) -> Self {
        let agree: Vec<bool> = pairs.map(|(left, right)| left == Finite(right)).collect();
        let [count, all] = [agree.iter().filter(|&&agrees| agrees).count(), agree.len()];
        let working = sentence!("{} of {} agree", Value::count(count), Value::count(all));
        Self {
            claim,
            outcome: Some((working, count == all)),
            is_tight: false,
        }
    }
}
