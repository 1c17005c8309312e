//! Measures every row of a list once, groups the rows into classes, and sorts them. The list queries call
//! [`MeasuredList::arranged`]. The three stages are cached apart, so that sorting or a new k measures nothing again.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use num_traits::ToPrimitive;

use super::number::Number;
use super::{Arrangement, SortKey};
use crate::files::list::{entries, is_by_line};
use crate::files::{ListEntry, TableChoices, TableLayout};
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

pub struct MeasuredRow {
    pub entry: ListEntry,
    pub numbers: Measures,
}

pub struct Measures {
    pub length: Number,
    /// How many distinct letters there are.
    pub letters: Number,
    pub h: Number,
    pub rho: Number,
}

impl Measures {
    /// In the order of the table's columns.
    pub fn columns(&self) -> [&Number; 4] {
        [&self.length, &self.letters, &self.h, &self.rho]
    }
}

#[derive(Default)]
pub struct MeasuredList {
    pub layout: Option<TableLayout>,
    pub rows: Vec<MeasuredRow>,
    pub faults: Vec<String>,
    /// The letters of all its words, unless there are too many to be of interest.
    pub alphabet: BTreeSet<String>,
    /// How many words have each h.
    h_counts: BTreeMap<Number, usize>,
}

/// A row's cells in an export, without its normal form.
pub fn cells(entry: &ListEntry, numbers: &Measures) -> impl Iterator<Item = String> {
    [entry.text.clone()]
        .into_iter()
        .chain(numbers.columns().map(ToString::to_string))
}

pub fn fault(line: usize, why: &str) -> String {
    format!("Line {line}: {why}")
}

pub struct ListClass {
    pub normal_form: String,
    /// How many rows are in it.
    pub size: usize,
}

/// The rows, grouped by Simon's congruence at one order.
pub struct Classes {
    /// In the shortlex order of their normal forms.
    pub all: Vec<ListClass>,
    /// Each row's class, unless its word is too long to write out.
    pub of: Vec<Option<usize>>,
}

/// A list as an [`Arrangement`] groups and sorts it.
pub struct ArrangedList {
    pub list: Rc<MeasuredList>,
    /// `None` if no k was chosen.
    pub classes: Option<Rc<Classes>>,
    /// The indices of the rows, as sorted.
    pub order: Rc<Vec<usize>>,
}

cache_key!(ListKey(TableChoices) => MeasuredList);
cache_key!(
/// With the order k.
ClassesKey(TableChoices, u32) => Classes);
cache_key!(RowOrderKey(Arrangement) => Vec<usize>);

impl MeasuredList {
    pub fn of(job: &mut Job, choices: TableChoices) -> Result<Rc<Self>, Failure> {
        job.cached(ListKey(choices), |job| {
            let mut cost = BYTE_COST.saturating_mul(job.inputs.text().len());
            job.afford(cost)?;
            if let Some(refusal) = standing_refusal(job.inputs.text(), Wanted::List) {
                return Err(Failure::Refused(refusal));
            }
            let readings = job.readings();
            let text = readings.of_list().prepare(job.inputs.text());
            let (entries, layout) =
                entries(&text, choices, is_by_line(&text, readings)).map_err(Failure::Refused)?;
            drop(text);
            let count = entries.len();
            let mut list = Self {
                layout,
                rows: Vec::with_capacity(count),
                ..Self::default()
            };
            for (done, entry) in entries.into_iter().enumerate() {
                let line = entry.line;
                match progress::part(done..done + 1, count, || list.add(job, entry, &mut cost)) {
                    Err(Failure::Refused(why)) => list.faults.push(fault(line, &why)),
                    outcome => outcome?,
                }
            }
            Ok(list)
        })
    }

    /// `cost` is that of the list so far. It grows by this word's letters, which grouping writes out.
    fn add(&mut self, job: &Job, entry: ListEntry, cost: &mut usize) -> Result<(), Failure> {
        let word = word(job, &entry)?;
        *cost = cost.saturating_add(word.length().to_usize().unwrap_or(usize::MAX));
        job.afford(*cost)?;
        let numbers = numbers(job, &word)?;
        *self.h_counts.entry(numbers.h.clone()).or_default() += 1;
        for name in word.alphabet().names() {
            if self.alphabet.len() < MOST_LETTERS && !self.alphabet.contains(name) {
                self.alphabet.insert(name.clone());
            }
        }
        self.rows.push(MeasuredRow { entry, numbers });
        Ok(())
    }

    /// The list, its classes if there is an order, and its rows' indices as sorted.
    pub fn arranged(
        job: &mut Job,
        arrangement @ Arrangement {
            choices,
            k,
            sort,
            descending,
        }: Arrangement,
    ) -> Result<ArrangedList, Failure> {
        let list = Self::of(job, choices)?;
        let classes = k
            .map(|k| job.cached(ClassesKey(choices, k), |job| Ok(list.classes(job, k))))
            .transpose()?;
        let compare = |a: usize, b: usize| {
            let (first, second) = (&list.rows[a].numbers, &list.rows[b].numbers);
            match sort {
                SortKey::Natural => classes
                    .as_ref()
                    .map_or(Ordering::Equal, |classes| classes.of[a].cmp(&classes.of[b])),
                SortKey::Line => a.cmp(&b),
                SortKey::Word => list.rows[a].entry.text.cmp(&list.rows[b].entry.text),
                SortKey::Length => first.length.cmp(&second.length),
                SortKey::Letters => first.letters.cmp(&second.letters),
                SortKey::H => first.h.cmp(&second.h),
                SortKey::Rho => first.rho.cmp(&second.rho),
            }
        };
        let sorted = |_: &mut Job| {
            let mut order: Vec<usize> = (0..list.rows.len()).collect();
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
        let order = job.cached(RowOrderKey(arrangement), sorted)?;
        Ok(ArrangedList {
            list,
            classes,
            order,
        })
    }

    fn classes(&self, job: &mut Job, k: u32) -> Classes {
        let mut members: BTreeMap<(usize, String), Vec<usize>> = BTreeMap::new();
        let mut room = MOST_IN_FORMS;
        let options = job.readings().options(job.inputs.options);
        for (index, row) in self.rows.iter().enumerate() {
            progress::report(index as f64 / self.rows.len() as f64);
            let fits = row.numbers.length <= Number::Small(room as u32);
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
            classes.all.push(ListClass {
                normal_form: form,
                size: indices.len(),
            });
        }
        classes
    }

    /// At most `bars` ranges of h, each with its ends and its count: single values if they are few
    /// enough, and otherwise ranges of equal width.
    pub fn histogram(&self, bars: usize) -> Vec<([String; 2], usize)> {
        let values: Vec<(BigUint, usize)> = self
            .h_counts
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

pub fn numbers(job: &Job, word: &Word) -> Result<Measures, Failure> {
    let [h, rho] = measure(job, word)?;
    Ok(Measures {
        length: word.length().into(),
        letters: BigUint::from(word.alphabet().len()).into(),
        h: h.into(),
        rho: rho.into(),
    })
}

/// The word of one row.
pub fn word(job: &Job, ListEntry { name, text, .. }: &ListEntry) -> Result<Word, Failure> {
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
