//! A list's rows as cells of text, for `ListExportQuery` and for the two queries that the command prints.

use serde::{Deserialize, Serialize};
use std::rc::Rc;

use super::Arrangement;
use super::filter::Filter;
use super::measured::{self, ArrangedList, MeasuredList};
use crate::query::{Failure, Job, Query};
use piecewise_input::files::ListEntry;

/// The rows that were measured, and what is wrong with the others.
#[derive(Default, Serialize, Deserialize)]
pub struct Rows {
    pub cells: Vec<Vec<String>>,
    pub faults: Vec<String>,
}

pub fn columns(k: Option<u32>) -> &'static str {
    match k {
        Some(_) => "word,length,letters,h,rho,normal_form",
        None => "word,length,letters,h,rho",
    }
}

pub(super) fn arranged(
    job: &mut Job,
    arrangement: &Arrangement,
) -> Result<(Rc<MeasuredList>, impl Iterator<Item = Vec<String>> + use<>), Failure> {
    let ArrangedList {
        list,
        classes,
        order,
    } = MeasuredList::arranged(job, arrangement)?;
    let (count, whole) = (order.len(), list.clone());
    let cells = move |place: usize| {
        let index = order[place];
        let form = classes.as_ref().map(|classes| {
            classes.of[index].map_or(String::new(), |class| {
                classes.all[class].normal_form.clone()
            })
        });
        measured::cells(&list.rows[index].entry, &list.rows[index].numbers)
            .chain(form)
            .collect()
    };
    Ok((whole, (0..count).map(cells)))
}

/// Asks for the cells of every row, grouped and sorted. The input is the list.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct AllRowsQuery(pub Arrangement);

impl Query for AllRowsQuery {
    type Answer = Rows;

    fn answer(&self, job: &mut Job) -> Result<Rows, Failure> {
        let (list, cells) = arranged(job, &self.0)?;
        let classes = MeasuredList::arranged(job, &self.0)?.classes;
        let classes = classes.iter().flat_map(|classes| &classes.of);
        let unclassed = list
            .rows
            .iter()
            .zip(classes)
            .filter(|(_, class)| class.is_none());
        let why = "This word is too long to group, so its normal form is left empty.";
        let more = unclassed.map(|(row, _)| measured::fault(row.entry.line, why));
        Ok(Rows {
            cells: cells.collect(),
            faults: list.faults.iter().cloned().chain(more).collect(),
        })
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
            match measured::word(job, entry).and_then(|word| measured::numbers(job, &word)) {
                Ok(numbers) if !self.1.keeps(&numbers) => {}
                Ok(numbers) => rows.cells.push(measured::cells(entry, &numbers).collect()),
                Err(Failure::Refused(why)) => rows.faults.push(measured::fault(entry.line, &why)),
                Err(other) => return Err(other),
            }
        }
        Ok(rows)
    }
}
