//! `piecewise list`: prints h and ρ of each word of a list. The list is streamed, unless sorting, grouping,
//! a reading or a link needs all of it.

mod printer;
mod stream;

use piecewise_engine::screen::Action;
use piecewise_engine::state::Event;
use piecewise_engine::views::View;
use piecewise_engine::views::list::filter::Quantity;
use piecewise_engine::views::list::growth::FamilyGrowth;
use piecewise_engine::views::list::rows::{AllRowsQuery, Columns};
use piecewise_engine::views::list::state::{ListAction, ListState, WORDS};
use piecewise_engine::views::list::{ListPageQuery, SortKey};
use piecewise_input::decode::Decoder;
use piecewise_input::files::list::ListKind;
use piecewise_input::files::{TableChoices, TableLayout};
use piecewise_input::import::{Content, pasted};
use piecewise_input::patterns::Pattern;
use piecewise_input::readings::is_by_line;
use piecewise_input::readings::{PLAIN, RULES, Readings};
use piecewise_input::recognition::{Context, Wanted};
use piecewise_input::text::Text;

use crate::arguments::{ListArguments, OutputFormat, Sort};
use crate::input;
use crate::input_stream::InputStream;
use crate::invocation::{CommandError, Invocation};
use crate::terminal::note;
use printer::Printer;

pub fn run(invocation: &mut Invocation, list: &ListArguments) -> Result<(), CommandError> {
    if ![OutputFormat::Text, OutputFormat::Csv, OutputFormat::Json].contains(&invocation.format) {
        return Err(invocation.unsupported());
    }
    let mut text = list.words.clone().unwrap_or_default();
    let mut source = list
        .words
        .is_none()
        .then(|| InputStream::open(&list.file, Decoder::lenient()))
        .transpose()?;
    let name = source
        .as_ref()
        .map_or("the list".into(), |source| source.name.clone());
    if let Some(source) = &mut source {
        source.read_into(&mut text)?;
    }
    let (options, choices) = (
        list.reading.options(),
        TableChoices {
            column: list.column,
            header: list.header,
        },
    );
    if source.as_ref().is_none_or(InputStream::is_finished) && text.trim().is_empty() {
        note(&format!("{name} is empty."));
    }
    let readings = readings(&name, &text, list)?;
    let kind = ListKind::detect(&text, choices, is_by_line(&text, readings));
    kind.layout()
        .map_or(Ok(()), |layout| announce(&layout, list))?;

    let filter = list.filter.clone().unwrap_or_default();
    let has_parameter = list.range.is_some()
        || text
            .lines()
            .any(|row| Pattern::read(row, readings.has(&RULES)).is_some());
    // A dictionary's reading needs its whole text, and so does a recipe.
    let needs_all = list.k.is_some()
        || list.sort.is_some()
        || !readings.of_list().is_empty()
        || has_parameter
        || invocation.wants_link();
    match source {
        Some(source) if !needs_all => {
            let has_name = matches!(kind, ListKind::Records(_));
            let mut printer = Printer::new(
                invocation.format,
                Columns {
                    has_name,
                    ..Columns::default()
                },
            );
            stream::run(
                source,
                text,
                &stream::PieceReader {
                    kind,
                    readings,
                    options,
                    filter,
                },
                &mut printer,
            )?;
            return printer.finish();
        }
        Some(mut source) => source.read_rest(&mut text)?,
        None => {}
    }
    invocation.show(View::List);
    invocation.act(Action::SetOptions(options));
    invocation.act(Action::Replace(WORDS, Text::from(text).with(readings)));
    invocation.act(Action::SetOrder(list.k));
    let sort = ListAction::Sort {
        column: column(list.sort),
        descending: list.descending,
    };
    let settings = [
        ListAction::Tabulate(choices),
        ListAction::Narrow(filter),
        sort,
    ];
    for action in settings
        .into_iter()
        .chain(list.range.map(ListAction::Range))
    {
        invocation.act(Event::own::<ListState>(action));
    }
    if invocation.wants_link() {
        return invocation.finish(|_| Ok(String::new()));
    }
    let arrangement = invocation
        .state
        .screen_of::<ListState>()
        .own
        .arrangement(invocation.common());
    let (columns, rows) = invocation.ask(&[WORDS], &AllRowsQuery(arrangement.clone()))?;
    let mut printer = Printer::new(invocation.format, columns);
    printer.print(printer.formatter.render(rows))?;
    let finished = printer.finish();
    if has_parameter {
        let query = ListPageQuery {
            arrangement,
            page: 0,
            axes: [Quantity::Rho, Quantity::H],
        };
        invocation
            .ask(&[WORDS], &query)?
            .families
            .iter()
            .for_each(describe);
    }
    finished
}

/// A family's values and rules are notes, so that the rows stay as a program expects them.
fn describe(family: &FamilyGrowth) {
    for (symbol, series) in ["h", "ρ"].into_iter().zip(&family.series) {
        let rule = series
            .rule
            .as_ref()
            .map(|rule| format!(". Observed on this range, not proved: {}", rule.plain()));
        note(&format!(
            "{symbol} of {}, from n = {}: {}{}",
            family.pattern,
            family.range[0],
            series.terms,
            rule.unwrap_or_default()
        ));
    }
}

/// The readings of a list that starts with `start`, unless it is no list.
fn readings(name: &str, start: &str, list: &ListArguments) -> Result<Readings, CommandError> {
    let context = Context {
        file: Some(name),
        options: list.reading.options(),
        ..Context::new(Wanted::List)
    };
    match (pasted(start.into(), context), list.reading.chosen) {
        (Ok(import), chosen) if matches!(import.content, Content::List(_)) => Ok(chosen
            .unwrap_or_else(|| {
                input::announce(name, &import.recognition, import.content.readings());
                import.content.readings()
            })),
        (_, Some(chosen)) if chosen.is_empty() => Ok(chosen.and(&PLAIN)),
        (_, Some(chosen)) => Ok(chosen),
        (Ok(import), None) => Err(input::misplaced(name, &import.content)),
        (Err(refusal), None) => Err(input::refused(name, &refusal).into()),
    }
}

/// Says how a table is read, unless the flags have.
fn announce(layout: &TableLayout, list: &ListArguments) -> Result<(), String> {
    let Some(column) = layout.column else {
        let columns: Vec<String> = (1..)
            .zip(&layout.samples)
            .map(|(number, cells)| format!("{number} ({cells})"))
            .collect();
        return Err(format!(
            "Which column has the words? Pass --column with one of: {}.",
            columns.join("; ")
        ));
    };
    if let Some(wanted) = list.column.filter(|&wanted| wanted != column) {
        return Err(format!("This table has no column {wanted}."));
    }
    if layout.samples.is_empty() {
        note("The one row is read as a list of its cells.");
    } else if list.column.is_none() || list.header.is_none() {
        let header = if layout.header {
            "under a header"
        } else {
            "with no header"
        };
        note(&format!(
            "The words are column {column} of a table, {header}. --column and --header \
             override this."
        ));
    }
    Ok(())
}

fn column(sort: Option<Sort>) -> SortKey {
    match sort {
        None => SortKey::Natural,
        Some(Sort::Line) => SortKey::Line,
        Some(Sort::Word) => SortKey::Word,
        Some(Sort::Length) => SortKey::Length,
        Some(Sort::Letters) => SortKey::Letters,
        Some(Sort::H) => SortKey::H,
        Some(Sort::Rho) => SortKey::Rho,
        Some(Sort::Gap) => SortKey::Gap,
    }
}
