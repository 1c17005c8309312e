//! The queries of the `list` view, whose one input is the list's text.

pub mod draw_growth;
pub mod filter;
pub mod grid;
pub mod growth;
mod latex;
mod measured;
mod number;

pub mod rows;
pub mod state;
#[cfg(test)]
mod tests;

use piecewise_input::readings::RULES;
use serde::{Deserialize, Serialize};

use crate::export::ExportFormat;
use crate::export::{csv, json};
use crate::query::excerpt::{abridged, first_letters};
use crate::query::{Failure, Job, Query};
use filter::{Filter, QUANTITIES, Quantity};
use grid::CountGrid;
use growth::FamilyGrowth;
use measured::{ArrangedList, MeasuredList, MeasuredRow, is_named};
use piecewise_input::display::clip;
use piecewise_input::files::{TableChoices, TableLayout};
use piecewise_input::patterns::ParameterRange;

serve! {
    ListPageQuery,
    ListExportQuery,
    RowTextQuery,
}

pub const PAGE: usize = 50;
const FAULTS_SHOWN: usize = 20;
/// The most characters of a word or a name that are shown.
const LONGEST_SHOWN: usize = 40;
/// The most bytes, and the most letters, of a row whose word is shown beside its text.
const LONGEST_RESPELT: usize = 1000;
const FAMILIES_SHOWN: usize = 6;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum SortKey {
    /// By class if there is an order, and else by line.
    #[default]
    Natural,
    Line,
    Word,
    Length,
    Letters,
    H,
    Rho,
    Gap,
}

/// What the list's text leaves open about its words.
#[derive(Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct ListSource {
    pub choices: TableChoices,
    pub range: ParameterRange,
}

/// How the list is read, narrowed and ordered.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Arrangement {
    pub source: ListSource,
    pub filter: Filter,
    pub k: Option<u32>,
    pub sort: SortKey,
    pub descending: bool,
}

/// Asks for one page of a list's rows, with a summary of them all. The input is the list.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct ListPageQuery {
    pub arrangement: Arrangement,
    pub page: usize,
    /// The grid's horizontal axis and its vertical one.
    pub axes: [Quantity; 2],
}

#[derive(Serialize, Deserialize)]
pub struct ShownRow {
    /// Its index among the rows that could be read.
    pub index: usize,
    pub line: usize,
    pub name: Option<String>,
    pub text: String,
    /// The word, where a reading makes it differ from its text.
    pub read_as: Option<String>,
    /// For a word of a family, its n and the number of its arches.
    pub in_family: Option<(u64, String)>,
    /// One for each [`Quantity`].
    pub numbers: [String; 5],
    /// The normal form, the class's number and its size, unless the word is too long.
    pub class: Option<(String, usize, usize)>,
}

#[derive(Serialize, Deserialize)]
pub struct ListPage {
    pub layout: Option<TableLayout>,
    /// The words that the filter keeps, and all of them.
    pub count: usize,
    pub total: usize,
    /// The first letters of all the words, and whether there are more.
    pub alphabet: (Vec<String>, bool),
    /// The number of classes, and of words too long to be given one.
    pub classes: Option<(usize, usize)>,
    pub page: usize,
    pub lines: Vec<ShownRow>,
    /// The first bad rows, and how many there are.
    pub faults: Vec<String>,
    pub fault_count: usize,
    pub grid: CountGrid,
    pub has_parameter: bool,
    /// Every word is of a family, so that their plots take the place of the grid.
    pub has_only_families: bool,
    /// How h and ρ grow along each of the first patterns.
    pub families: Vec<FamilyGrowth>,
}

fn read_as(job: &Job, row: &MeasuredRow) -> Option<String> {
    let text = row.entry.text.as_str();
    let may_differ =
        !job.readings().of_row().without(&RULES).is_empty() && text.len() <= LONGEST_RESPELT;
    let word = may_differ.then(|| row.word(job).ok())??;
    let letters = (word.length() <= LONGEST_RESPELT.into()).then(|| word.letters())??;
    Some(abridged(word.alphabet(), &letters)).filter(|shown| shown != text)
}

impl Query for ListPageQuery {
    type Answer = ListPage;

    fn answer(&self, job: &mut Job) -> Result<ListPage, Failure> {
        let ArrangedList {
            list,
            classes,
            order,
        } = MeasuredList::arranged(job, &self.arrangement)?;
        let page = self.page.min(order.len().saturating_sub(1) / PAGE);
        let clip = |text: &str| clip(text, LONGEST_SHOWN);
        let line = |&index: &usize| {
            let row = &list.rows[index];
            let class = classes
                .as_ref()
                .and_then(|classes| classes.of[index].map(|class| (class, &classes.all[class])));
            Ok(ShownRow {
                index,
                in_family: row.n.map(|n| Ok((n, row.arches(job)?))).transpose()?,
                line: row.entry.line,
                name: row.entry.name.as_deref().map(clip),
                text: clip(&row.entry.text),
                read_as: read_as(job, row),
                numbers: QUANTITIES.map(|(_, quantity)| row.numbers.get(quantity).to_string()),
                class: class
                    .map(|(number, class)| (clip(&class.normal_form), number + 1, class.size)),
            })
        };
        Ok(ListPage {
            layout: list.layout.clone(),
            count: order.len(),
            total: list.rows.len(),
            alphabet: (
                first_letters(&list.alphabet),
                list.alphabet.len() > first_letters(&list.alphabet).len(),
            ),
            classes: classes.as_ref().map(|classes| {
                (
                    classes.all.len(),
                    classes.of.iter().filter(|class| class.is_none()).count(),
                )
            }),
            page,
            lines: order
                .iter()
                .skip(page * PAGE)
                .take(PAGE)
                .map(line)
                .collect::<Result<_, Failure>>()?,
            faults: list.faults.iter().take(FAULTS_SHOWN).cloned().collect(),
            fault_count: list.faults.len(),
            grid: CountGrid::new(&list, self.axes, &self.arrangement.filter),
            has_parameter: list.has_parameter,
            has_only_families: list.rows.iter().all(|row| row.n.is_some()),
            families: list
                .families
                .iter()
                .take(FAMILIES_SHOWN)
                .map(|family| FamilyGrowth::new(family, &list.rows))
                .collect(),
        })
    }
}

/// Asks for the whole table, in the order shown, as CSV, JSON or LaTeX. The input is the list.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct ListExportQuery {
    pub arrangement: Arrangement,
    pub format: ExportFormat,
}

impl Query for ListExportQuery {
    type Answer = (ExportFormat, String);

    fn answer(&self, job: &mut Job) -> Result<(ExportFormat, String), Failure> {
        let all = MeasuredList::arranged(job, &self.arrangement)?;
        if all.order.is_empty() {
            let has_no_column = all
                .list
                .layout
                .as_ref()
                .is_some_and(|layout| layout.column.is_none());
            let why = if has_no_column {
                "Choose the column that has the words first."
            } else {
                "No word is listed, so there is nothing to export."
            };
            return Err(Failure::Refused(why.into()));
        }
        let (columns, rows) = rows::arranged(job, &all);
        let rows = [columns.keys()].into_iter().chain(rows);
        let text = match self.format {
            ExportFormat::Json => json::records(rows),
            ExportFormat::LatexSnippet => latex::write(job, &all)?,
            ExportFormat::Latex => crate::export::latex::document(&latex::write(job, &all)?),
            _ => csv::write(rows),
        };
        Ok((self.format, text))
    }
}

/// Asks for the whole text of one row. The input is the list.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct RowTextQuery {
    pub source: ListSource,
    pub index: usize,
}

impl Query for RowTextQuery {
    /// With whether it needs the reading `rules`, which a family of named words does not.
    type Answer = (String, bool);

    fn answer(&self, job: &mut Job) -> Result<(String, bool), Failure> {
        let list = MeasuredList::of(job, self.source)?;
        let text = |row: &MeasuredRow| {
            (
                row.entry.text.clone(),
                row.n.is_some() && is_named(&row.entry.text),
            )
        };
        Ok(list.rows.get(self.index).map(text).unwrap_or_default())
    }
}
