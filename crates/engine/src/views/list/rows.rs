//! A list's rows as cells of text, for `ListExportQuery` and for the two queries that the command prints.

use piecewise_input::files::ListEntry;
use piecewise_input::readings::RULES;
use serde::{Deserialize, Serialize};

use super::Arrangement;
use super::filter::Filter;
use super::measured::{self, ArrangedList, MeasuredList, Measures};
use crate::query::{Failure, Job, Query};
use crate::views::word::values::EFFORT;

/// The rows that were measured, and what is wrong with the others.
#[derive(Default, Serialize, Deserialize)]
pub struct Rows {
    pub cells: Vec<Vec<String>>,
    pub faults: Vec<String>,
}

/// The columns that not every list has. They come last, in this order.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Columns {
    pub has_normal_form: bool,
    pub has_n: bool,
    pub has_name: bool,
}

impl Columns {
    pub fn keys(self) -> Vec<String> {
        let further = [
            (self.has_normal_form, "normal_form"),
            (self.has_n, "n"),
            (self.has_name, "name"),
        ];
        let further = further
            .into_iter()
            .filter_map(|(has, key)| has.then_some(key));
        ["word", "length", "letters", "h", "rho"]
            .into_iter()
            .chain(further)
            .map(String::from)
            .collect()
    }
}

fn cells(
    word: String,
    numbers: &Measures,
    further: impl IntoIterator<Item = Option<String>>,
) -> Vec<String> {
    [word]
        .into_iter()
        .chain(numbers.columns().map(ToString::to_string))
        .chain(further.into_iter().flatten())
        .collect()
}

pub(super) fn arranged<'a>(
    job: &'a Job,
    ArrangedList {
        list,
        classes,
        order,
    }: &'a ArrangedList,
) -> (Columns, impl Iterator<Item = Vec<String>>) {
    let columns = Columns {
        has_normal_form: classes.is_some(),
        // A family that earlier releases could read keeps its columns.
        has_n: !list.families.is_empty() && job.readings().has(&RULES),
        has_name: list.rows.iter().any(|row| row.entry.name.is_some()),
    };
    let row = move |&index: &usize| {
        let row = &list.rows[index];
        let is_spelt_out = row.n.is_some()
            && list
                .families
                .iter()
                .any(|family| family.is_spelt_out && family.rows.contains(&index));
        let spelt = is_spelt_out
            .then(|| row.word(job).ok())
            .flatten()
            .and_then(|word| Some(word.alphabet().join(&word.letters()?)));
        let form = classes.as_ref().map(|classes| {
            classes.of[index].map_or(String::new(), |class| {
                classes.all[class].normal_form.clone()
            })
        });
        let n = columns
            .has_n
            .then(|| row.n.map_or(String::new(), |n| n.to_string()));
        let name = columns
            .has_name
            .then(|| row.entry.name.clone().unwrap_or_default());
        cells(
            spelt.unwrap_or_else(|| row.entry.text.clone()),
            &row.numbers,
            [form, n, name],
        )
    };
    (columns, order.iter().map(row))
}

/// Asks for the cells of every row, grouped and sorted. The input is the list.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct AllRowsQuery(pub Arrangement);

impl Query for AllRowsQuery {
    type Answer = (Columns, Rows);

    fn answer(&self, job: &mut Job) -> Result<(Columns, Rows), Failure> {
        let all = MeasuredList::arranged(job, &self.0)?;
        let (columns, cells) = arranged(job, &all);
        let classes = all.classes.iter().flat_map(|classes| &classes.of);
        let unclassed = all
            .list
            .rows
            .iter()
            .zip(classes)
            .filter(|(_, class)| class.is_none());
        let why = "This word is too long to group, so its normal form is left empty.";
        let more = unclassed.map(|(row, _)| measured::fault(row.entry.line, why));
        Ok((
            columns,
            Rows {
                cells: cells.collect(),
                faults: all.list.faults.iter().cloned().chain(more).collect(),
            },
        ))
    }
}

/// Asks for the cells of these entries, from a list that is never held whole. Of its one input only the readings are
/// used.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct SomeRowsQuery(pub Vec<ListEntry>, pub Filter);

impl Query for SomeRowsQuery {
    type Answer = Rows;

    fn answer(&self, job: &mut Job) -> Result<Rows, Failure> {
        let mut rows = Rows::default();
        for entry in &self.0 {
            match measured::word(job, entry, false)
                .and_then(|word| measured::numbers(job, &word, &mut { EFFORT }))
            {
                Ok(numbers) if !self.1.keeps(&numbers) => {}
                Ok(numbers) => {
                    rows.cells
                        .push(cells(entry.text.clone(), &numbers, [entry.name.clone()]))
                }
                Err(Failure::Refused(why)) => rows.faults.push(measured::fault(entry.line, &why)),
                Err(other) => return Err(other),
            }
        }
        Ok(rows)
    }
}
