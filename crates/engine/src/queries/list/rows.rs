//! A list's rows as the cells of an export.

use serde::{Deserialize, Serialize};
use std::rc::Rc;

use super::Arrangement;
use super::ledger::{self, Ledger};
use crate::files::Entry;
use crate::queries::{Failure, Job, Query};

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
    arrangement: Arrangement,
) -> Result<(Rc<Ledger>, impl Iterator<Item = Vec<String>> + use<>), Failure> {
    let (ledger, classes, order) = Ledger::arranged(job, arrangement)?;
    let (count, whole) = (order.len(), ledger.clone());
    let cells = move |place: usize| {
        let index = order[place];
        let form = classes.as_ref().map(|classes| {
            classes.of[index].map_or(String::new(), |class| classes.all[class].0.clone())
        });
        ledger::cells(&ledger.rows[index].entry, &ledger.rows[index].numbers)
            .chain(form)
            .collect()
    };
    Ok((whole, (0..count).map(cells)))
}

/// All of the list, in order.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Whole(pub Arrangement);

impl Query for Whole {
    type Answer = Rows;

    fn answer(&self, job: &mut Job) -> Result<Rows, Failure> {
        let (ledger, cells) = arranged(job, self.0)?;
        let (_, classes, _) = Ledger::arranged(job, self.0)?;
        let classes = classes.iter().flat_map(|classes| &classes.of);
        let unclassed = ledger
            .rows
            .iter()
            .zip(classes)
            .filter(|(_, class)| class.is_none());
        let why = "This word is too long to group, so its normal form is left empty.";
        let more = unclassed.map(|(row, _)| ledger::fault(row.entry.line, why));
        Ok(Rows {
            cells: cells.collect(),
            faults: ledger.faults.iter().cloned().chain(more).collect(),
        })
    }
}

/// Some entries of a list that is never held whole. The input gives only their readings.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct Piece(pub Vec<Entry>);

impl Query for Piece {
    type Answer = Rows;

    fn answer(&self, job: &mut Job) -> Result<Rows, Failure> {
        let mut rows = Rows::default();
        for entry in &self.0 {
            match ledger::word(job, entry).and_then(|word| ledger::numbers(job, &word)) {
                Ok(numbers) => rows.cells.push(ledger::cells(entry, &numbers).collect()),
                Err(Failure::Refused(why)) => rows.faults.push(ledger::fault(entry.line, &why)),
                Err(other) => return Err(other),
            }
        }
        Ok(rows)
    }
}
