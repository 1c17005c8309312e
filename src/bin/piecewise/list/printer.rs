//! A list's rows on standard output, as they come.

use std::io::{self, Write};

use piecewise_engine::export::{csv, json};
use piecewise_engine::views::list::rows::{Columns, Rows};
use piecewise_input::display::clip;

use crate::arguments::OutputFormat;
use crate::invocation::CommandError;
use crate::terminal::{self, ProgressLine};

/// In characters, of a word that is shown to people.
const LONGEST_SHOWN: usize = 60;
/// The columns of a row that hold numbers. The others hold words.
const NUMBER_COLUMNS: std::ops::Range<usize> = 1..5;

/// How rows become text. Any thread can use it.
pub struct RowFormatter {
    format: OutputFormat,
    keys: Vec<String>,
    /// How many columns are shown to people. A word says its own n.
    shown: usize,
}

/// Some rows of a list, ready to print.
pub struct RenderedRows {
    text: String,
    /// How many rows `text` has.
    count: usize,
    /// What is wrong with each row that it leaves out.
    faults: Vec<String>,
}

impl RowFormatter {
    fn line(&self, mut row: Vec<String>) -> String {
        match self.format {
            OutputFormat::Csv => csv::line(row),
            OutputFormat::Json => json::record(&self.keys, row),
            _ => {
                row.truncate(self.shown);
                let numbers: String = row
                    .drain(NUMBER_COLUMNS)
                    .map(|number| format!("{number:>7} "))
                    .collect();
                let words: Vec<String> = row
                    .iter()
                    .map(|word| clip(word, LONGEST_SHOWN).replace(char::is_control, " "))
                    .collect();
                format!("{numbers} {}", words.join("  "))
            }
        }
    }

    fn separator(&self) -> &'static str {
        if self.format == OutputFormat::Json {
            ",\n"
        } else {
            "\n"
        }
    }

    pub fn render(&self, Rows { cells, faults }: Rows) -> RenderedRows {
        let lines: Vec<String> = cells.into_iter().map(|row| self.line(row)).collect();
        RenderedRows {
            text: lines.join(self.separator()),
            count: lines.len(),
            faults,
        }
    }
}

pub struct Printer {
    pub formatter: RowFormatter,
    rows: usize,
    faults: usize,
    progress: ProgressLine,
}

impl Printer {
    pub fn new(format: OutputFormat, columns: Columns) -> Self {
        Self {
            formatter: RowFormatter {
                format,
                keys: columns.keys(),
                shown: NUMBER_COLUMNS.end + usize::from(columns.has_normal_form),
            },
            rows: 0,
            faults: 0,
            progress: ProgressLine::new(),
        }
    }

    fn head(&self) -> String {
        match self.formatter.format {
            OutputFormat::Json => "[".into(),
            _ => self.formatter.line(self.formatter.keys.clone()),
        }
    }

    pub fn print(
        &mut self,
        RenderedRows {
            text,
            count,
            faults,
        }: RenderedRows,
    ) -> io::Result<()> {
        self.progress.wipe();
        faults
            .iter()
            .for_each(|fault| terminal::print_message("error", fault));
        self.faults += faults.len();
        if count > 0 {
            // A row's line is ended at once, unless a comma may have to follow it.
            let (before, after) = match (self.rows, self.formatter.format) {
                (0, OutputFormat::Json) => (self.head() + "\n", ""),
                (0, _) => (self.head() + "\n", "\n"),
                (_, OutputFormat::Json) => (self.formatter.separator().into(), ""),
                _ => (String::new(), "\n"),
            };
            write!(io::stdout(), "{before}{text}{after}")?;
        }
        self.rows += count;
        self.progress.show(|| format!("{} words", self.rows));
        Ok(())
    }

    /// Fails if any row was bad.
    pub fn finish(mut self) -> Result<(), CommandError> {
        self.progress.wipe();
        match (self.rows, self.formatter.format) {
            (0, OutputFormat::Json) => writeln!(io::stdout(), "[]")?,
            (_, OutputFormat::Json) => writeln!(io::stdout(), "\n]")?,
            (0, _) => writeln!(io::stdout(), "{}", self.head())?,
            _ => {}
        }
        match self.faults {
            0 => Ok(()),
            count => Err(format!("Rows with an error: {count}.").into()),
        }
    }
}
