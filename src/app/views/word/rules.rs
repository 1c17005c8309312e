//! Why a cell holds its number: the rule with the numbers filled in, and the cells it came from.

use yew::prelude::*;

use crate::app::prose::{number, word};
use piecewise_engine::views::word::grid::{CellIndex, GridKind, L_VECTOR, R_VECTOR, SourceCells};
use piecewise_engine::views::word::sheet::Sheet;

pub struct Rule {
    pub text: Html,
    pub sources: Vec<SourceCells>,
    /// The index of the letter of the word that it is about.
    pub letter: Option<usize>,
}

fn source_cell(kind: GridKind, column: usize, row: usize) -> SourceCells {
    SourceCells {
        kind,
        columns: column..column + 1,
        row,
    }
}

/// The rule of a cell, if the sheet has what it takes.
pub fn of_cell(sheet: &Sheet, kind: GridKind, cell_index: CellIndex) -> Option<Rule> {
    match (kind, cell_index.row) {
        (GridKind::R | GridKind::L, _) => table(sheet, kind, cell_index),
        (GridKind::Sum, _) => sum(sheet, cell_index),
        (GridKind::Vectors, R_VECTOR | L_VECTOR) => vector(sheet, cell_index),
        (GridKind::Vectors, _) => vector_sum(sheet, cell_index.column),
    }
}

/// (R4), and its mirror image.
fn table(sheet: &Sheet, kind: GridKind, CellIndex { column: cut, row }: CellIndex) -> Option<Rule> {
    let is_r = kind == GridKind::R;
    let value = |cut: usize| {
        sheet
            .cell(cut, row)
            .map(|(r, l)| number(if is_r { r } else { l }))
    };
    let term = |cut: usize, letter: &str| {
        say!(
            if is_r { "$r({}, {})$" } else { "$ℓ({}, {})$" },
            cut,
            word(letter)
        )
    };
    let name = sheet.name(row)?;
    if cut == if is_r { 0 } else { sheet.length } {
        let side = if is_r { "before" } else { "after" };
        return Some(Rule {
            text: say!(
                "{} = 0.\nThere is no letter {} this cut.",
                term(cut, name),
                side
            ),
            letter: None,
            sources: vec![],
        });
    }
    let from = if is_r { cut - 1 } else { cut + 1 };
    let (entry, r, l) = sheet.entry(cut.min(from))?;
    let read = usize::from(entry.letter);
    let text = if read == row {
        say!(
            "{} = {} + 1 = {} + 1 = {}.\nThe letter just read gains 1.",
            term(cut, name),
            term(from, name),
            value(from)?,
            value(cut)?
        )
    } else {
        say!(
            "{} = min({}, {} + 1)\n= min({}, {} + 1) = {}.\nReading {} caps the other rows.",
            term(cut, name),
            term(from, name),
            term(from, &entry.name),
            value(from)?,
            number(if is_r { r } else { l }),
            value(cut)?,
            word(&entry.name),
        )
    };
    Some(Rule {
        text,
        letter: Some(cut.min(from)),
        sources: vec![source_cell(kind, from, row), source_cell(kind, from, read)],
    })
}

fn sum(sheet: &Sheet, CellIndex { column: cut, row }: CellIndex) -> Option<Rule> {
    let ((r, l), letter) = (sheet.cell(cut, row)?, word(sheet.name(row)?));
    let text = say!(
        "$r({}, {}) + ℓ({}, {})$ = {} + {} = {}.\nSlip {} in here, and no subword up \
         to length {} changes.",
        cut,
        letter.clone(),
        cut,
        letter.clone(),
        number(r),
        number(l),
        number(r + l),
        letter,
        number(r + l),
    );
    Some(Rule {
        text,
        letter: None,
        sources: vec![
            source_cell(GridKind::R, cut, row),
            source_cell(GridKind::L, cut, row),
        ],
    })
}

fn vector(sheet: &Sheet, CellIndex { column: index, row }: CellIndex) -> Option<Rule> {
    let (entry, r, l) = sheet.entry(index)?;
    let term = |position: usize| {
        say!(
            if row == R_VECTOR {
                "$r_{}$"
            } else {
                "$ℓ_{}$"
            },
            position
        )
    };
    let (value, side, columns) = match row {
        R_VECTOR => (
            r,
            "previous",
            entry.previous.map(|previous| previous - 1..index),
        ),
        _ => (l, "next", entry.next.map(|next| index + 1..next)),
    };
    let Some(columns) = columns else {
        return Some(Rule {
            text: say!(
                "{} = 0.\nThere is no {} {}.",
                term(index + 1),
                side,
                word(&entry.name)
            ),
            letter: Some(index),
            sources: vec![],
        });
    };
    let least = match columns.len() {
        1 => term(columns.end),
        2 => say!("min({}, {})", term(columns.start + 1), term(columns.end)),
        _ => say!("min({}, …, {})", term(columns.start + 1), term(columns.end)),
    };
    let text = say!(
        "{} = 1 + {} = 1 + {} = {}.\nGo to the {} {}, and take the least value on the way.",
        term(index + 1),
        least,
        number(value - 1),
        number(value),
        side,
        word(&entry.name),
    );
    Some(Rule {
        text,
        letter: Some(index),
        sources: vec![SourceCells {
            kind: GridKind::Vectors,
            columns,
            row,
        }],
    })
}

fn vector_sum(sheet: &Sheet, index: usize) -> Option<Rule> {
    let (entry, r, l) = sheet.entry(index)?;
    let text = say!(
        "$r_{} + ℓ_{}$ = {} + {} = {}.\nStrike out this {}, and no subword up to \
         length {} changes.",
        index + 1,
        index + 1,
        number(r),
        number(l),
        number(r + l),
        word(&entry.name),
        number(r + l),
    );
    Some(Rule {
        text,
        letter: Some(index),
        sources: vec![
            source_cell(GridKind::Vectors, index, R_VECTOR),
            source_cell(GridKind::Vectors, index, L_VECTOR),
        ],
    })
}

/// How the player came by a whole column of the r-table.
pub fn of_column(sheet: &Sheet, cut: usize) -> Option<Rule> {
    let Some(from) = cut.checked_sub(1) else {
        return Some(Rule {
            text: say!("No letter has been read, so every entry is 0."),
            letter: None,
            sources: vec![],
        });
    };
    let (entry, r, _) = sheet.entry(from)?;
    let text = say!(
        "Read {}. Its own entry rises from {} to {}. Every other entry is copied, but \
         capped at {}.",
        word(&entry.name),
        number(r),
        number(r + 1),
        number(r + 1),
    );
    Some(Rule {
        text,
        letter: Some(from),
        sources: vec![source_cell(GridKind::R, from, usize::from(entry.letter))],
    })
}
