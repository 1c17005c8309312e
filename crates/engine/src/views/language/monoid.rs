//! The query for the syntactic monoid, with each J-class as an egg-box diagram: a grid of its R-classes by its
//! L-classes.

use piecewise_core::internal::{self, Element, Monoid, automaton, egg_boxes};
use serde::{Deserialize, Serialize};

use super::source::LanguageOptions;
use crate::figures::drawing::Drawing;
use crate::query::excerpt::abridged;
use crate::query::{Failure, Job, Lane, Query};

/// The most steps for listing the monoid. This limit also keeps it under about 150 MB.
pub const EFFORT: usize = 300_000_000;
pub const LARGEST_DRAWN: usize = 80;

/// Asks for a language's syntactic monoid. The inputs are the expression, the alphabet and the automaton.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct MonoidQuery(pub LanguageOptions);

#[derive(Serialize, Deserialize)]
pub struct MonoidAnswer {
    pub size: usize,
    pub classes: usize,
    /// Two different elements that are factors of each other, unless there are none.
    pub equivalent_pair: Option<[String; 2]>,
    /// The J-classes, grouped by their depth below the identity's. It is empty if the monoid is too large to draw.
    pub levels: Vec<Vec<EggBox>>,
}

pub type EggBox = internal::EggBox<MonoidElement>;

#[derive(Serialize, Deserialize)]
pub struct MonoidElement {
    pub word: String,
    pub is_idempotent: bool,
    pub is_accepted: bool,
}

impl MonoidAnswer {
    pub fn drawing(&self) -> Option<Drawing> {
        (!self.levels.is_empty()).then(|| super::draw_monoid::draw(&self.levels))
    }
}

impl Query for MonoidQuery {
    /// `None` if the monoid is too large.
    type Answer = Option<MonoidAnswer>;

    /// A large monoid must not delay h, which is on the main lane.
    fn lane(&self) -> Lane {
        Lane::Background
    }

    fn answer(&self, job: &mut Job) -> Result<Option<MonoidAnswer>, Failure> {
        let read = self.0.read(job)?;
        let language = &read.language;
        let Some(monoid) = job.bounded(EFFORT, |limit| Monoid::new(automaton(language), limit))?
        else {
            return Ok(None);
        };
        let classes = monoid.j_classes();
        let equivalent_pair = classes
            .iter()
            .filter_map(|class| class.first_chunk::<2>())
            .min();
        let spelt = |element| abridged(language.alphabet(), &monoid.word(element));
        let shown = |element: Element| MonoidElement {
            word: spelt(element),
            is_idempotent: monoid.is_idempotent(element),
            is_accepted: automaton(language).is_accepting(monoid.state(element)),
        };
        Ok(Some(MonoidAnswer {
            size: monoid.size(),
            classes: classes.len(),
            equivalent_pair: equivalent_pair.map(|pair| pair.map(spelt)),
            levels: match monoid.size() {
                ..=LARGEST_DRAWN => egg_boxes(&monoid, shown),
                _ => Vec::new(),
            },
        }))
    }
}
