//! Shows one search's report: the greatest length so far, its words, and how much was searched.

use piecewise_engine::screen::TypedWord;
use piecewise_engine::views;
use piecewise_engine::views::longest::state::LongestAction;
use piecewise_engine::views::longest::{BoundsRow, SearchReport, SearchStatus, WORDS};
use yew::prelude::*;

use super::Store;
use crate::app::components::inputs::button_if;
use crate::app::prose::{counted, number, word};

/// The greatest length that is known while a search is unfinished. `row` has what formulas say.
pub fn at_least(report: &SearchReport, row: Option<&BoundsRow>) -> String {
    let found = report.longest.len();
    row.map_or(found.to_string(), |row| row.at_least(found))
}

pub fn outcome(
    store: &Store,
    report: &SearchReport,
    row: Option<&BoundsRow>,
    is_on: bool,
    page: u64,
) -> Html {
    let (length, known) = (report.longest.len(), at_least(report, row));
    let SearchStatus::Finished(count, words) = &report.stage else {
        return html! {
            <div>
                <p class="equation for-h">{ say!("At least {} letters", number(&known)) }</p>
                if known != length.to_string() {
                    <p>
                        { say!("A known word has that many. The search has reached {}.", number(length)) }
                    </p>
                }
                <p>
                    { unfinished(&report.stage, is_on) }
                </p>
                <p class="aside">{ search_statistics(report) }</p>
                <div class="words">{ word_button(store, &report.longest) }</div>
            </div>
        };
    };
    let at_least = if *count == u64::MAX { "at least " } else { "" };
    html! {
        <div>
            <p class="equation for-h">
                { "Exactly " }
                <b translate="no" data-testid="longest-length" data-value={length.to_string()}>
                    { number(length) }
                </b>
                { if length == 1 { " letter" } else { " letters" } }
            </p>
            <p>{ say!("Reached by {}{}, up to renaming:", at_least, counted(count, "word")) }</p>
            <div class="words">
                for text in words {
                    { word_button(store, text) }
                }
            </div>
            if *count > WORDS {
                { pager(store, page, *count) }
            }
            <p
                class="aside"
            >
                { search_statistics(report) }
            </p>
        </div>
    }
}

fn word_button(store: &Store, text: &str) -> Html {
    let onclick = store.on_click(views::word::state::open(TypedWord::spelt(text)));
    html! {
        <button type="button" class="plain link" {onclick}>{ word(text) }</button>
    }
}

fn unfinished(stage: &SearchStatus, is_on: bool) -> Html {
    match stage {
        SearchStatus::Running(percent) if is_on => {
            html! {
                <label>
                    { format!("About {percent}% done ") }
                    <progress max="100" value={percent.to_string()} />
                </label>
            }
        }
        SearchStatus::Running(_) => say!("Stopped before the end, so a longer word may exist."),
        _ => say!("The search ran out of room, so a longer word may exist."),
    }
}

fn search_statistics(report: &SearchReport) -> Html {
    let covered = match &report.words {
        Some((mantissa, Some(exponent))) => say!("${} × 10^{}$ words", mantissa, exponent),
        Some((count, None)) => counted(count, "word").into(),
        None => say!("More than $10^{}$ words", "308"),
    };
    say!(
        "{} visited. Words that can go on in the same ways are handled together, in {}.",
        covered,
        counted(report.states, "group")
    )
}

fn pager(store: &Store, page: u64, count: u64) -> Html {
    let turn = |to: u64| store.own.on_click(LongestAction::Turn(to));
    let next = Some(page + 1).filter(|next| next * WORDS < count);
    html! {
        <div class="buttons">
            { button_if("Earlier", page.checked_sub(1).map(turn)) }
            { button_if("More", next.map(turn)) }
        </div>
    }
}
