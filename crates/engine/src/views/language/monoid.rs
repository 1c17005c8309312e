//! The query for the syntactic monoid, with each J-class as an egg-box diagram: a grid of its R-classes by its
//! L-classes.

use piecewise_core::internal::{Element, Monoid, automaton};
use piecewise_core::language::Language;
use serde::{Deserialize, Serialize};

use super::source::LanguageOptions;
use crate::query::excerpt::abridged;
use crate::query::{Failure, Job, Lane, Query};

/// In steps. It also keeps the monoid under about 150 MB.
const EFFORT: usize = 300_000_000;
pub const LARGEST_DRAWN: usize = 80;

/// Asks for a language's syntactic monoid. The inputs are the expression, the alphabet and the automaton.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct MonoidQuery(pub LanguageOptions);

#[derive(Serialize, Deserialize)]
pub struct MonoidAnswer {
    pub size: usize,
    pub classes: usize,
    /// Two different elements that are factors of each other, unless there are none.
    pub twins: Option<[String; 2]>,
    /// The classes, by their distance from the identity's. Empty if the monoid is large.
    pub levels: Vec<Vec<EggBox>>,
}

/// A J-class, with a row for each R-class and a column for each L-class.
pub type EggBox = Vec<Vec<Vec<MonoidElement>>>;

#[derive(Serialize, Deserialize)]
pub struct MonoidElement {
    pub word: String,
    pub is_idempotent: bool,
    pub is_accepted: bool,
}

/// For each element, the least one of its class.
fn least_of_class(classes: &[Vec<Element>], size: usize) -> Vec<usize> {
    let mut least_of_class = vec![0; size];
    for class in classes {
        class
            .iter()
            .for_each(|&element| least_of_class[element as usize] = class[0] as usize);
    }
    least_of_class
}

fn levels(language: &Language, monoid: &Monoid, classes: &[Vec<Element>]) -> Vec<Vec<EggBox>> {
    let [j, r, l] = [classes, &monoid.r_classes(), &monoid.l_classes()]
        .map(|classes| least_of_class(classes, monoid.size()));
    let member = |&element: &Element| MonoidElement {
        word: abridged(language.alphabet(), &monoid.word(element)),
        is_idempotent: monoid.is_idempotent(element),
        is_accepted: automaton(language).is_accepting(monoid.state(element)),
    };
    let egg_box = |class: &[Element]| -> EggBox {
        let elements = || class.iter().map(|&element| element as usize);
        let cell = |row: usize, column: usize| {
            let is_here =
                |&&element: &&Element| (r[element as usize], l[element as usize]) == (row, column);
            class.iter().filter(is_here).map(member).collect()
        };
        let row = |row: usize| {
            elements()
                .filter(|&x| l[x] == x)
                .map(|column| cell(row, column))
                .collect()
        };
        elements().filter(|&x| r[x] == x).map(row).collect()
    };
    let mut depths = vec![0; monoid.size()];
    for class in classes {
        let own = class[0] as usize;
        let below = class
            .iter()
            .flat_map(|&element| monoid.products(element))
            .map(|product| j[product as usize]);
        below
            .filter(|&other| other != own)
            .for_each(|other| depths[other] = depths[other].max(depths[own] + 1));
    }
    let mut sorted: Vec<&Vec<Element>> = classes.iter().collect();
    sorted.sort_by_key(|class| (depths[class[0] as usize], class[0]));
    sorted
        .chunk_by(|one, other| depths[one[0] as usize] == depths[other[0] as usize])
        .map(|level| level.iter().map(|class| egg_box(class)).collect())
        .collect()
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
        let twins = classes
            .iter()
            .filter_map(|class| class.first_chunk::<2>())
            .min();
        Ok(Some(MonoidAnswer {
            size: monoid.size(),
            classes: classes.len(),
            twins: twins.map(|twins| {
                twins.map(|element| abridged(language.alphabet(), &monoid.word(element)))
            }),
            levels: match monoid.size() {
                ..=LARGEST_DRAWN => levels(language, &monoid, &classes),
                _ => Vec::new(),
            },
        }))
    }
}
