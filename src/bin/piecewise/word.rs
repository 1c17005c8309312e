//! `piecewise word`: prints h and ρ of a word, where they are reached, and its tables if they fit a line.

use piecewise::theory::Measure;
use piecewise_engine::screen::U;
use piecewise_engine::views::View;
use piecewise_engine::views::word::export::{TablesExportQuery, values_as_json};
use piecewise_engine::views::word::maximum::MaximumQuery;
use piecewise_engine::views::word::sheet::{Sheet, SheetQuery};
use piecewise_engine::views::word::values;
use piecewise_engine::views::word::values::{Detail, Size};
use piecewise_input::display::width;

use crate::arguments::{OneWord, OutputFormat};
use crate::input;
use crate::invocation::{CommandError, Invocation};
use crate::terminal::{self, accent, note};

/// The most characters in a line of the tables, and the most letters that get a row.
const WIDEST_LINE: usize = 100;
const MOST_ROWS: usize = 26;
const LABEL_WIDTH: usize = 10;

pub fn run(invocation: &mut Invocation, source: &OneWord) -> Result<(), CommandError> {
    input::open(invocation, View::Word, source)?;
    invocation.finish(|invocation| {
        if invocation.format == OutputFormat::Text {
            return report(invocation);
        }
        match invocation.export(&[U], |format| TablesExportQuery { grid: None, format }) {
            Err(CommandError::Input(_)) if invocation.format == OutputFormat::Json => {
                let values = invocation.ask(&[U], &values::ValuesQuery)?;
                note("The tables are too large to export, so only h, rho and length are given.");
                Ok(values_as_json(&values))
            }
            outcome => outcome,
        }
    })
}

fn place(measure: Measure, at: &str, letter: &str) -> String {
    match measure {
        Measure::H => format!(
            "h is reached by inserting {} at cut {at}",
            terminal::word(letter)
        ),
        Measure::Rho => format!(
            "ρ is reached by removing {} at position {at}",
            terminal::word(letter)
        ),
    }
}

fn report(invocation: &mut Invocation) -> Result<String, CommandError> {
    let values = invocation.ask(&[U], &values::ValuesQuery)?;
    let mut lines = vec![format!(
        "{}, length {}",
        terminal::values(&values.h, &values.rho),
        values.length
    )];
    let measures = [Measure::H, Measure::Rho];
    match values.detail {
        Detail::Outline(outline) => {
            let places = measures.into_iter().zip(&outline.places);
            lines.extend(places.map(|(measure, (at, letter))| place(measure, at, letter) + "."));
        }
        Detail::Grids(size) => {
            for measure in measures {
                let found = invocation.ask(
                    &[U],
                    &MaximumQuery {
                        measure,
                        at: None,
                        letter: None,
                    },
                )?;
                lines.extend(found.map(|found| {
                    let first = place(
                        measure,
                        &found.address.at.to_string(),
                        &found.address.letter,
                    );
                    format!(
                        "{first} (1 of {}); {} shows it.",
                        found.count,
                        terminal::word(&found.distinguisher)
                    )
                }));
            }
            let cell = 2 + size
                .digits
                .max(size.widest)
                .max(size.length.to_string().len());
            if size.length > 0
                && size.letters <= MOST_ROWS
                && LABEL_WIDTH + cell * (size.length + 1) <= WIDEST_LINE
            {
                let letters = std::iter::once(0..size.letters).collect();
                let sheet = invocation.ask(
                    &[U],
                    &SheetQuery {
                        cuts: 0..size.length + 1,
                        letters,
                    },
                )?;
                lines.extend(tables(&sheet, size, cell));
            }
        }
    }
    Ok(lines.join("\n"))
}

type Term = fn(u32, u32) -> u32;
const TERMS: [(&str, Term); 3] = [("r", |r, _| r), ("ℓ", |_, l| l), ("r+ℓ", |r, l| r + l)];

/// A column for each cut. A letter and its vectors stand over the cut that follows it, and a star
/// marks a maximum.
fn tables(sheet: &Sheet, size: Size, cell: usize) -> Vec<String> {
    let padded = |text: &str, room: usize| " ".repeat(room.saturating_sub(width(text))) + text;
    let row = |label: &str, content: &dyn Fn(usize) -> Option<(String, Option<Measure>)>| {
        let shown = |cut: usize| match content(cut).unwrap_or_default() {
            (text, Some(measure)) => accent(measure, &(padded(&text, cell - 1) + "*")),
            (text, None) => padded(&text, cell - 1) + " ",
        };
        let cells: String = sheet.cuts().map(shown).collect();
        padded(label, LABEL_WIDTH) + cells.trim_end()
    };
    let entry = |cut: usize| sheet.entry(cut.checked_sub(1)?);
    let mut lines = vec![
        String::new(),
        row("i", &|cut| Some((cut.to_string(), None))),
        row("u", &|cut| {
            Some((terminal::word(&entry(cut)?.0.name), None))
        }),
    ];
    for (name, term) in TERMS {
        lines.push(row(name, &|cut| {
            let (_, r, l) = entry(cut)?;
            let is_max = name == "r+ℓ" && sheet.reaches_rho(cut - 1);
            Some((term(r, l).to_string(), is_max.then_some(Measure::Rho)))
        }));
    }
    for (name, term) in TERMS {
        lines.push(String::new());
        for letter in 0..size.letters {
            let label = format!(
                "{name}(i,{})",
                terminal::word(sheet.name(letter).unwrap_or_default())
            );
            lines.push(row(&label, &|cut| {
                let (r, l) = sheet.cell(cut, letter)?;
                let is_max = name == "r+ℓ" && sheet.reaches_h(cut, letter);
                Some((term(r, l).to_string(), is_max.then_some(Measure::H)))
            }));
        }
    }
    lines
}
