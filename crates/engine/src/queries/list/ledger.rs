//! Every row of a list, measured once, and its classes for one order.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use num_traits::ToPrimitive;

use super::number::Number;
use super::{Arrangement, Column};
use crate::files::list::{entries, is_by_line};
use crate::files::{Choices, Entry, Layout};
use crate::import::standing_refusal;
use crate::queries::word::values::measure;
use crate::queries::{Failure, Job};
use crate::recognition::Wanted;
use piecewise_core::notation::spell;
use piecewise_core::progress;
use piecewise_core::theory::normal_form;
use piecewise_core::{BigUint, Word};

/// The most letters in the normal forms of one list together.
const MOST_IN_FORMS: usize = 100_000_000;

/// What reading a byte of a list costs, in letters.
const BYTE_COST: usize = 8;
const MOST_LETTERS: usize = 1000;

pub struct Row {
    pub entry: Entry,
    /// The length, the distinct letters, h and ρ.
    pub numbers: [Number; 4],
}

#[derive(Default)]
pub struct Ledger {
    pub layout: Option<Layout>,
    pub rows: Vec<Row>,
    pub faults: Vec<String>,
    /// The letters of all its words, unless there are too many to be of interest.
    pub alphabet: BTreeSet<String>,
    /// How many words have each h.
    spread: BTreeMap<Number, usize>,
}

/// A row's cells in an export, without its normal form.
pub fn cells(entry: &Entry, numbers: &[Number; 4]) -> impl Iterator<Item = String> {
    [entry.text.clone()]
        .into_iter()
        .chain(numbers.iter().map(ToString::to_string))
}

pub fn fault(line: usize, why: &str) -> String {
    format!("Line {line}: {why}")
}

pub struct Classes {
    /// Each class's normal form and size, in shortlex order.
    pub all: Vec<(String, usize)>,
    /// Each row's class, unless its word is too long to write out.
    pub of: Vec<Option<usize>>,
}

type Arranged = (Rc<Ledger>, Option<Rc<Classes>>, Rc<Vec<usize>>);

/// The choices as a number, for remembering what was made with them.
fn variant(choices: Choices) -> u64 {
    4 * choices.column.map_or(0, |column| column.min(1000) as u64)
        + choices.header.map_or(0, |header| 1 + u64::from(header))
}

impl Ledger {
    pub fn of(job: &mut Job, choices: Choices) -> Result<Rc<Self>, Failure> {
        job.memo(variant(choices), |job| {
            let mut cost = BYTE_COST.saturating_mul(job.inputs.texts[0].len());
            job.afford(cost)?;
            if let Some(refusal) = standing_refusal(&job.inputs.texts[0], Wanted::List) {
                return Err(Failure::Refused(refusal));
            }
            let readings = job.readings();
            let text = readings.of_list().prepare(&job.inputs.texts[0]);
            let (entries, layout) =
                entries(&text, choices, is_by_line(&text, readings)).map_err(Failure::Refused)?;
            drop(text);
            let count = entries.len();
            let mut ledger = Self {
                layout,
                rows: Vec::with_capacity(count),
                ..Self::default()
            };
            for (done, entry) in entries.into_iter().enumerate() {
                let line = entry.line;
                match progress::part(done..done + 1, count, || ledger.add(job, entry, &mut cost)) {
                    Err(Failure::Refused(why)) => ledger.faults.push(fault(line, &why)),
                    outcome => outcome?,
                }
            }
            Ok(ledger)
        })
    }

    /// `cost` is that of the list so far. It grows by this word's letters, which grouping writes out.
    fn add(&mut self, job: &Job, entry: Entry, cost: &mut usize) -> Result<(), Failure> {
        let word = word(job, &entry)?;
        *cost = cost.saturating_add(word.length().to_usize().unwrap_or(usize::MAX));
        job.afford(*cost)?;
        let numbers = numbers(job, &word)?;
        *self.spread.entry(numbers[2].clone()).or_default() += 1;
        for name in word.alphabet().names() {
            if self.alphabet.len() < MOST_LETTERS && !self.alphabet.contains(name) {
                self.alphabet.insert(name.clone());
            }
        }
        self.rows.push(Row { entry, numbers });
        Ok(())
    }

    /// The ledger, its classes if there is an order, and its rows' indices as sorted.
    pub fn arranged(
        job: &mut Job,
        Arrangement {
            choices,
            k,
            sort,
            descending,
        }: Arrangement,
    ) -> Result<Arranged, Failure> {
        let ledger = Self::of(job, choices)?;
        let classes = k
            .map(|k| {
                job.memo(variant(choices) << 32 | u64::from(k), |job| {
                    Ok(ledger.classes(job, k))
                })
            })
            .transpose()?;
        let compare = |a: usize, b: usize| {
            let by_number =
                |column: usize| ledger.rows[a].numbers[column].cmp(&ledger.rows[b].numbers[column]);
            match sort {
                Column::Natural => classes
                    .as_ref()
                    .map_or(Ordering::Equal, |classes| classes.of[a].cmp(&classes.of[b])),
                Column::Line => a.cmp(&b),
                Column::Word => ledger.rows[a].entry.text.cmp(&ledger.rows[b].entry.text),
                Column::Length => by_number(0),
                Column::Letters => by_number(1),
                Column::H => by_number(2),
                Column::Rho => by_number(3),
            }
        };
        let sorted = |_: &mut Job| {
            let mut order: Vec<usize> = (0..ledger.rows.len()).collect();
            // Stable, so that equal rows stay in the order of their lines.
            order.sort_by(|&a, &b| {
                if descending {
                    compare(b, a)
                } else {
                    compare(a, b)
                }
            });
            Ok(order)
        };
        let by = 2 * sort as u64 + u64::from(descending);
        let order = job.memo(
            variant(choices) << 40 | by << 33 | k.map_or(0, |k| 1 + u64::from(k)),
            sorted,
        )?;
        Ok((ledger, classes, order))
    }

    fn classes(&self, job: &mut Job, k: u32) -> Classes {
        let mut members: BTreeMap<(usize, String), Vec<usize>> = BTreeMap::new();
        let mut room = MOST_IN_FORMS;
        let options = job.readings().options(job.inputs.options);
        for (index, row) in self.rows.iter().enumerate() {
            progress::report(index as f64 / self.rows.len() as f64);
            let fits = row.numbers[0] <= Number::Small(room as u32);
            let Some(word) = fits.then(|| word(job, &row.entry).ok()).flatten() else {
                continue;
            };
            let Some(form) = word.letters().map(|letters| normal_form(&letters, k)) else {
                continue;
            };
            room -= form.len();
            members
                .entry((form.len(), spell(word.alphabet(), &form, options)))
                .or_default()
                .push(index);
        }
        let mut classes = Classes {
            all: Vec::new(),
            of: vec![None; self.rows.len()],
        };
        for ((_, form), indices) in members {
            indices
                .iter()
                .for_each(|&index| classes.of[index] = Some(classes.all.len()));
            classes.all.push((form, indices.len()));
        }
        classes
    }

    /// At most `bars` ranges of h, each with its ends and its count: single values if they are few
    /// enough, and otherwise ranges of equal width.
    pub fn histogram(&self, bars: usize) -> Vec<([String; 2], usize)> {
        let values: Vec<(BigUint, usize)> = self
            .spread
            .iter()
            .map(|(h, &count)| (h.big(), count))
            .collect();
        let Some(((least, _), (most, _))) = values.first().zip(values.last()) else {
            return Vec::new();
        };
        let width = if values.len() > bars {
            (most - least) / bars
        } else {
            BigUint::ZERO
        } + 1u8;
        let start = |value: &BigUint| value - (value - least) % &width;
        let bar = |values: &[(BigUint, usize)]| {
            let start = start(&values[0].0);
            let count = values.iter().map(|value| value.1).sum();
            (
                [start.to_string(), (start + &width - 1u8).to_string()],
                count,
            )
        };
        values
            .chunk_by(|a, b| start(&a.0) == start(&b.0))
            .map(bar)
            .collect()
    }
}

/// A word's length, distinct letters, h and ρ.
pub fn numbers(job: &Job, word: &Word) -> Result<[Number; 4], Failure> {
    let [h, rho] = measure(job, word)?;
    Ok([word.length(), word.alphabet().len().into(), h, rho].map(Number::from))
}

/// The word of one row.
pub fn word(job: &Job, Entry { name, text, .. }: &Entry) -> Result<Word, Failure> {
    if text.contains(char::REPLACEMENT_CHARACTER) {
        return Err(Failure::Refused(
            "This row has damaged bytes, or is in another encoding.".into(),
        ));
    }
    // A record with a name and no sequence is the empty word on purpose.
    if text.trim().is_empty() && name.is_none() {
        return Err(Failure::Refused(
            "There is no word here. Write ε for the empty word.".into(),
        ));
    }
    job.read(text, job.readings().of_row())?
        .map_err(|fault| Failure::Refused(fault.message))
}
