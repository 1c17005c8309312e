//! Every row of a list, measured once, and its classes for one order.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::rc::Rc;

use num_traits::ToPrimitive;

use super::{Arrangement, Column, MAX_WORDS};
use crate::files::list::entries;
use crate::files::{Choices, Entry, Layout};
use crate::queries::word::values::measure;
use crate::queries::{Failure, Job};
use piecewise_core::BigUint;
use piecewise_core::notation::{read, spell};
use piecewise_core::theory::normal_form;

/// The most letters in the normal forms of one list together.
const MOST_IN_FORMS: usize = 100_000_000;

/// What reading a byte of a list costs, in letters.
const BYTE_COST: usize = 8;

pub struct Row {
    pub entry: Entry,
    /// The length, the distinct letters, h and ρ.
    pub numbers: [BigUint; 4],
}

pub struct Ledger {
    pub layout: Option<Layout>,
    pub rows: Vec<Row>,
    pub faults: Vec<String>,
}

pub struct Classes {
    /// Each class's normal form and size, in shortlex order.
    pub all: Vec<(String, usize)>,
    /// Each row's class, unless its word is too long to write out.
    pub of: Vec<Option<usize>>,
}

type Arranged = (Rc<Ledger>, Option<Rc<Classes>>, Vec<usize>);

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
            let (entries, layout) = entries(&job.inputs.texts[0], choices);
            let count = entries.len();
            if count > MAX_WORDS {
                return Err(Failure::Refused(format!(
                    "This list has {count} words, and the limit is 100,000."
                )));
            }
            let mut ledger = Self {
                layout,
                rows: Vec::with_capacity(count),
                faults: Vec::new(),
            };
            for (done, entry) in entries.into_iter().enumerate() {
                (job.progress)(done as f64 / count as f64);
                match numbers(job, &entry.text, &mut cost) {
                    Ok(numbers) => ledger.rows.push(Row { entry, numbers }),
                    Err(Failure::Refused(why)) => {
                        ledger.faults.push(format!("Line {}: {why}", entry.line))
                    }
                    Err(failure) => return Err(failure),
                }
            }
            Ok(ledger)
        })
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
        let mut order: Vec<usize> = (0..ledger.rows.len()).collect();
        order.sort_unstable_by(|&a, &b| {
            if descending {
                compare(b, a)
            } else {
                compare(a, b)
            }
            .then(a.cmp(&b))
        });
        Ok((ledger, classes, order))
    }

    fn classes(&self, job: &mut Job, k: u32) -> Classes {
        let mut members: BTreeMap<(usize, String), Vec<usize>> = BTreeMap::new();
        let mut room = MOST_IN_FORMS;
        for (index, row) in self.rows.iter().enumerate() {
            (job.progress)(index as f64 / self.rows.len() as f64);
            let fits = row.numbers[0]
                .to_usize()
                .is_some_and(|length| length <= room);
            let Some(word) = fits
                .then(|| read(&row.entry.text, job.inputs.options).ok())
                .flatten()
            else {
                continue;
            };
            let Some(form) = word.letters().map(|letters| normal_form(&letters, k)) else {
                continue;
            };
            room -= form.len();
            members
                .entry((
                    form.len(),
                    spell(word.alphabet(), &form, job.inputs.options),
                ))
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
        let mut values: Vec<&BigUint> = self.rows.iter().map(|row| &row.numbers[2]).collect();
        values.sort_unstable();
        let Some((&least, &most)) = values.first().zip(values.last()) else {
            return Vec::new();
        };
        let is_varied = values.chunk_by(PartialEq::eq).nth(bars).is_some();
        let width = if is_varied {
            (most - least) / bars
        } else {
            BigUint::ZERO
        } + 1u8;
        let start = |value: &BigUint| value - (value - least) % &width;
        let bar = |values: &[&BigUint]| {
            let start = start(values[0]);
            (
                [start.to_string(), (start + &width - 1u8).to_string()],
                values.len(),
            )
        };
        values
            .chunk_by(|a, b| start(a) == start(b))
            .map(bar)
            .collect()
    }
}

/// `cost` is that of the list so far. It grows by this word's letters, which grouping writes out.
fn numbers(job: &Job, text: &str, cost: &mut usize) -> Result<[BigUint; 4], Failure> {
    if text.trim().is_empty() {
        return Err(Failure::Refused(
            "There is no word here. Write ε for the empty word.".into(),
        ));
    }
    let word = job
        .read(text)?
        .map_err(|error| Failure::Refused(error.to_string()))?;
    *cost = cost.saturating_add(word.length().to_usize().unwrap_or(usize::MAX));
    job.afford(*cost)?;
    let ([h, rho], _) = measure(job, &word)?;
    Ok([word.length(), word.alphabet().len().into(), h, rho])
}
