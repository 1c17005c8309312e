//! Measures every row of a list once, groups the rows into classes, and sorts them. The list queries call
//! [`MeasuredList::arranged`]. The three stages are cached separately, so that sorting, a filter or a new k measures
//! nothing again.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use num_traits::ToPrimitive;

use super::filter::Quantity;
use super::growth::FamilyRows;
use super::number::Number;
use super::{Arrangement, ListSource, SortKey};
use crate::query::{Failure, Job};
use crate::views::word::values::{EFFORT, measure, too_much_work};
use piecewise_core::internal::{arches, limit_in_words, named_word_at};
use piecewise_core::notation::spell;
use piecewise_core::progress;
use piecewise_core::theory::normal_form;
use piecewise_core::{BigUint, MAX_LETTERS, Word};
use piecewise_input::files::list::entries;
use piecewise_input::files::list::{MAX_WORDS, too_many_words};
use piecewise_input::files::{ListEntry, TableLayout};
use piecewise_input::import::standing_refusal;
use piecewise_input::patterns::{ParameterRange, Pattern, is_released_name};
use piecewise_input::readings::is_by_line;
use piecewise_input::readings::{LIST_RECIPE, RULES};
use piecewise_input::recognition::Wanted;

/// The most letters in the normal forms of one list together.
const MOST_IN_FORMS: usize = 100_000_000;

/// What reading a byte of a list costs, in letters.
const BYTE_COST: usize = 8;
const MOST_LETTERS: usize = 1000;

pub struct MeasuredRow {
    pub entry: ListEntry,
    pub numbers: Measures,
    /// If it is a word of a family.
    pub n: Option<u64>,
}

impl MeasuredRow {
    pub fn word(&self, job: &Job) -> Result<Word, Failure> {
        word(job, &self.entry, self.n.is_some())
    }

    /// The number of its arches. That is not kept, since only the rows on show need it.
    pub fn arches(&self, job: &Job) -> Result<String, Failure> {
        let word = self.word(job)?;
        Ok(job
            .bounded(EFFORT / 100, |limit| arches(&word, limit))?
            .map_or("?".into(), |count| count.to_string()))
    }
}

pub struct Measures {
    pub length: Number,
    /// How many distinct letters there are.
    pub letters: Number,
    pub h: Number,
    pub rho: Number,
}

impl Measures {
    pub fn get(&self, quantity: Quantity) -> Number {
        match quantity {
            Quantity::Gap => self.h.minus(&self.rho),
            _ => self.columns()[quantity as usize].clone(),
        }
    }

    /// In the order of an export's columns.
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
    /// The patterns that gave any words.
    pub families: Vec<FamilyRows>,
    /// Some row is a pattern, whether or not it gave any.
    pub has_parameter: bool,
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
    /// The indices of the rows that the filter keeps, as sorted.
    pub order: Vec<usize>,
}

cache_key!(ListKey(ListSource) => MeasuredList);
cache_key!(
/// The second field is the order k.
ClassesKey(ListSource, u32) => Classes);
cache_key!(RowOrderKey(ListSource, Option<u32>, SortKey, bool) => Vec<usize>);

impl MeasuredList {
    pub fn of(job: &mut Job, source: ListSource) -> Result<Rc<Self>, Failure> {
        job.cached(ListKey(source), |job| {
            let mut cost = BYTE_COST.saturating_mul(job.inputs.text().len());
            job.afford(cost)?;
            if let Some(refusal) = standing_refusal(job.inputs.text(), Wanted::List) {
                return Err(Failure::Refused(refusal));
            }
            let readings = job.readings();
            let text = match readings.has(&LIST_RECIPE) {
                true => job
                    .generated(job.inputs.text(), true, BYTE_COST)?
                    .map_err(|fault| Failure::Refused(fault.located()))?
                    .into(),
                false => readings.of_list().prepare(job.inputs.text()),
            };
            let (entries, layout) = entries(&text, source.choices, is_by_line(&text, readings))
                .map_err(Failure::Refused)?;
            drop(text);
            let (count, has_notation) = (
                entries.len(),
                !readings.of_row().options(job.inputs.options).literal,
            );
            let has_rules = readings.has(&RULES);
            let pattern_of = |entry: &ListEntry| {
                Pattern::read(&entry.text, has_rules)
                    .filter(|_| has_notation && entry.name.is_none())
            };
            let per_pattern = source
                .range
                .values()
                .map_or(0, |values| (values.end() - values.start()) as usize);
            if count + per_pattern.saturating_mul(entries.iter().filter_map(pattern_of).count())
                > MAX_WORDS
            {
                return Err(Failure::Refused(too_many_words()));
            }
            let mut list = Self {
                layout,
                rows: Vec::with_capacity(count),
                ..Self::default()
            };
            for (done, entry) in entries.into_iter().enumerate() {
                let line = entry.line;
                let add = || match pattern_of(&entry) {
                    Some(pattern) => {
                        list.add_family(job, &entry, &pattern, source.range, &mut cost)
                    }
                    None => list.add(job, entry, None, &mut cost, &mut { EFFORT }),
                };
                match progress::part(done..done + 1, count, add) {
                    Err(Failure::Refused(why)) => list.faults.push(fault(line, &why)),
                    outcome => outcome?,
                }
            }
            Ok(list)
        })
    }

    /// `cost` is that of the list so far. It grows by this word's letters, which grouping writes out.
    fn add(
        &mut self,
        job: &Job,
        entry: ListEntry,
        n: Option<u64>,
        cost: &mut usize,
        effort: &mut usize,
    ) -> Result<(), Failure> {
        let word = word(job, &entry, n.is_some())?;
        *cost = cost.saturating_add(word.length().to_usize().unwrap_or(usize::MAX));
        job.afford(*cost)?;
        let numbers = numbers(job, &word, effort)?;
        for name in word.alphabet().names() {
            if self.alphabet.len() < MOST_LETTERS && !self.alphabet.contains(name) {
                self.alphabet.insert(name.clone());
            }
        }
        self.rows.push(MeasuredRow { entry, numbers, n });
        Ok(())
    }

    /// Adds a pattern's words, up to the first that is at fault. Together they may take as much work as one word may.
    fn add_family(
        &mut self,
        job: &Job,
        row: &ListEntry,
        pattern: &Pattern,
        range: ParameterRange,
        cost: &mut usize,
    ) -> Result<(), Failure> {
        self.has_parameter = true;
        let values = range.values().map_err(Failure::Refused)?;
        let (start, count, mut effort) = (
            self.rows.len(),
            (range.last - range.first) as usize + 1,
            EFFORT,
        );
        *cost = cost.saturating_add(BYTE_COST * count * row.text.len());
        job.afford(*cost)?;
        let outcome = values.enumerate().try_for_each(|(done, n)| {
            let text = pattern.text(n).map_err(Failure::Refused)?;
            let entry = ListEntry { line: row.line, name: None, text };
            let add = || self.add(job, entry, Some(n), cost, &mut effort);
            progress::part(done..done + 1, count, add).map_err(|failure| match failure {
                _ if failure == too_much_work() => Failure::Refused(format!(
                    "At n = {n} the family passes its limit of {} steps, for all its words together.",
                    limit_in_words(EFFORT)
                )),
                Failure::Refused(why) => Failure::Refused(format!("At n = {n}: {why}")),
                other => other,
            })
        });
        let rows = start..self.rows.len();
        let lengths = self.rows[rows.clone()]
            .iter()
            .map(|row| row.numbers.length.big());
        let is_spelt_out =
            is_released_name(&row.text) && lengths.sum::<BigUint>() <= MAX_LETTERS.into();
        self.families.extend((!rows.is_empty()).then(|| FamilyRows {
            pattern: row.text.trim().into(),
            first: range.first,
            rows,
            is_spelt_out,
        }));
        outcome
    }

    /// The list, its classes if there is an order, and its rows' indices as sorted.
    pub fn arranged(
        job: &mut Job,
        &Arrangement {
            source,
            k,
            sort,
            descending,
            ref filter,
        }: &Arrangement,
    ) -> Result<ArrangedList, Failure> {
        let list = Self::of(job, source)?;
        let classes = k
            .map(|k| job.cached(ClassesKey(source, k), |job| Ok(list.classes(job, k))))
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
                SortKey::Gap => first.get(Quantity::Gap).cmp(&second.get(Quantity::Gap)),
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
        let sorted = job.cached(RowOrderKey(source, k, sort, descending), sorted)?;
        let order = sorted
            .iter()
            .copied()
            .filter(|&index| filter.keeps(&list.rows[index].numbers))
            .collect();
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
            let Some(word) = fits.then(|| row.word(job).ok()).flatten() else {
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
}

pub fn numbers(job: &Job, word: &Word, effort: &mut usize) -> Result<Measures, Failure> {
    let [h, rho] = measure(job, word, effort)?;
    Ok(Measures {
        length: word.length().into(),
        letters: BigUint::from(word.alphabet().len()).into(),
        h: h.into(),
        rho: rho.into(),
    })
}

/// The word of one row. That of a family may be named, whatever the list's readings.
pub fn word(
    job: &Job,
    ListEntry { name, text, .. }: &ListEntry,
    is_of_family: bool,
) -> Result<Word, Failure> {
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
    let readings = job.readings().of_row();
    job.read(
        text,
        if is_of_family && is_named(text) {
            readings.and(&RULES)
        } else {
            readings
        },
    )?
    .map_err(|fault| Failure::Refused(fault.message))
}

/// Whether a text is a named word and nothing else.
pub fn is_named(text: &str) -> bool {
    named_word_at(text.trim()).is_some_and(|(_, open)| {
        text.trim()[open..].find(')') == Some(text.trim().len() - open - 1)
    })
}
