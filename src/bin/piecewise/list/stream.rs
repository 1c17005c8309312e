//! Measures a list of any length in constant memory. It reads one piece for each core, measures the pieces
//! in parallel, prints them in order, and goes on with the next ones.

use piecewise::notation::Options;
use piecewise_engine::query::{Engine, Inputs};
use piecewise_engine::views::list::filter::Filter;
use piecewise_engine::views::list::rows::SomeRowsQuery;
use piecewise_input::files::list::ListKind;
use piecewise_input::readings::Readings;
use piecewise_input::text::Text;

use super::printer::{Printer, RenderedRows, RowFormatter};
use crate::input_stream::InputStream;
use crate::invocation::CommandError;

/// How the pieces are read.
pub struct PieceReader {
    pub kind: ListKind,
    pub readings: Readings,
    pub options: Options,
    pub filter: Filter,
}

impl PieceReader {
    /// `before` is the number of lines before the piece.
    fn measure(
        &self,
        text: &str,
        before: usize,
        formatter: &RowFormatter,
    ) -> Result<RenderedRows, CommandError> {
        let place = |why: String| {
            if before == 0 {
                why
            } else {
                format!("Counting from line {}: {why}", before + 1)
            }
        };
        let mut entries = self.kind.entries(text, before == 0).map_err(place)?;
        entries.iter_mut().for_each(|entry| entry.line += before);
        let inputs = Inputs {
            texts: vec![Text::from("").with(self.readings)],
            options: self.options,
        };
        Ok(formatter.render(
            Engine::unbounded().answer(&inputs, &SomeRowsQuery(entries, self.filter.clone()))?,
        ))
    }
}

/// `text` is what has been read of the source already.
pub fn run(
    mut source: InputStream,
    mut text: String,
    reader: &PieceReader,
    printer: &mut Printer,
) -> Result<(), CommandError> {
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let mut lines = 0;
    while !(source.is_finished() && text.is_empty()) {
        let mut pieces = Vec::new();
        while pieces.len() < cores && !(source.is_finished() && text.is_empty()) {
            let end = if source.is_finished() {
                text.len()
            } else {
                reader.kind.whole_part(&text)
            };
            if end > 0 {
                let rest = text.split_off(end);
                let piece = std::mem::replace(&mut text, rest);
                let before = lines;
                lines += piece.bytes().filter(|&byte| byte == b'\n').count();
                pieces.push((piece, before));
            }
            source.read_into(&mut text)?;
        }
        let formatter = &printer.formatter;
        let results: Vec<Result<RenderedRows, CommandError>> = std::thread::scope(|scope| {
            let threads: Vec<_> = pieces
                .iter()
                .map(|(piece, before)| {
                    scope.spawn(move || reader.measure(piece, *before, formatter))
                })
                .collect();
            threads
                .into_iter()
                .map(|thread| thread.join().expect("measuring does not panic"))
                .collect()
        });
        for rendered in results {
            printer.print(rendered?)?;
        }
    }
    Ok(())
}
