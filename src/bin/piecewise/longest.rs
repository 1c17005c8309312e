//! `piecewise longest`: prints the bounds on the length of a word of a given complexity, and searches for
//! the longest words where that is feasible.

use piecewise_core::internal::limit_in_words;
use piecewise_engine::state::Event;
use piecewise_engine::views::View;
use piecewise_engine::views::longest::state::{LongestAction, LongestState};
use piecewise_engine::views::longest::{
    BoundsQuery, BoundsRow, Feasibility, MOST_STATES, SearchQuery, SearchReport, SearchStatus,
};
use serde_json::json;

use crate::arguments::OutputFormat;
use crate::invocation::{CommandError, Invocation};
use crate::terminal::{ProgressLine, note, word};

pub fn run(invocation: &mut Invocation, letters: u32, h: u32) -> Result<(), CommandError> {
    invocation.show(View::Longest);
    invocation.act(Event::own::<LongestState>(LongestAction::Limit {
        letters,
        h,
    }));
    let bounds = invocation.ask(&[], &BoundsQuery { letters, h })?;
    invocation.finish(|invocation| {
        let write = match invocation.format {
            OutputFormat::Text => as_text,
            OutputFormat::Json => as_json,
            _ => return Err(invocation.unsupported()),
        };
        let found = match bounds.feasibility {
            Feasibility::Instant | Feasibility::Feasible => Some(search(invocation, letters, h)?),
            Feasibility::Hopeless(_) | Feasibility::Unavailable => {
                note(&format!(
                    "This is beyond the search, which keeps at most {} summaries.",
                    limit_in_words(MOST_STATES)
                ));
                None
            }
        };
        let row = bounds.rows.last().expect("the last row is the bound's own");
        Ok(write(letters, row, found.as_ref()))
    })
}

fn search(invocation: &mut Invocation, letters: u32, h: u32) -> Result<SearchReport, CommandError> {
    let (mut progress, mut round) = (ProgressLine::new(), 0);
    loop {
        let report = invocation.ask(
            &[],
            &SearchQuery {
                letters,
                h,
                round,
                page: 0,
                worker: 0,
            },
        )?;
        let SearchStatus::Running(percent) = report.stage else {
            return Ok(report);
        };
        progress.show(|| format!("about {percent}%, {} letters so far", report.longest.len()));
        round += 1;
    }
}

/// The maximum, if the search or the theorem gives it.
fn maximum(row: &BoundsRow, found: Option<&SearchReport>) -> Option<u64> {
    let finished = found.filter(|found| matches!(found.stage, SearchStatus::Finished(..)));
    finished
        .map(|found| found.longest.len() as u64)
        .or(row.theorem)
}

fn as_text(_: u32, row: &BoundsRow, found: Option<&SearchReport>) -> String {
    let [lower, upper] = row.bounds.each_ref().map(|bound| &bound.0);
    let mut lines = Vec::from_iter(
        maximum(row, found).map(|length| format!("The maximum length is {length}.")),
    );
    match found {
        Some(SearchReport {
            stage: SearchStatus::Finished(count, words),
            ..
        }) => {
            lines.push(format!("Words that reach it, up to renaming: {count}"));
            lines.extend(words.iter().map(|each| format!("  {}", word(each))));
            lines.extend((*count > words.len() as u64).then(|| "  …".into()));
        }
        Some(found) => lines.push(format!(
            "The search ran out of room at {} letters:\n  {}",
            found.longest.len(),
            found.longest
        )),
        None => lines.extend(
            row.ternary
                .as_ref()
                .map(|word| format!("Our family on three letters reaches {}.", word.0)),
        ),
    }
    lines.push(format!("The published bounds are {lower} and {upper}."));
    lines.join("\n")
}

fn as_json(letters: u32, row: &BoundsRow, found: Option<&SearchReport>) -> String {
    let (count, words) = match found {
        Some(SearchReport {
            stage: SearchStatus::Finished(count, words),
            ..
        }) => (Some(count.to_string()), words.clone()),
        _ => (
            None,
            Vec::from_iter(found.map(|found| found.longest.clone())),
        ),
    };
    json!({
        "letters": letters,
        "h": row.h,
        "length": maximum(row, found),
        "count": count,
        "words": words,
        "lower_bound": row.bounds[0].0,
        "upper_bound": row.bounds[1].0,
    })
    .to_string()
}
