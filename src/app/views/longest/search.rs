//! The exhaustive search: one worker on the user's bound, and the other cores on the smaller ones.
//!
//! One search is never split among workers: its branches share nearly all their summaries, so each would repeat the
//! others' work.

use piecewise_core::theory::longest::Search;
use std::rc::Rc;

use piecewise_engine::views::longest::state::LongestAction;
use piecewise_engine::views::longest::{Bounds, BoundsRow, Feasibility, SearchStatus};
use yew::prelude::*;

use super::Store;
use super::bounds::bounds_panel;
use super::report::{at_least, outcome};
use super::reports::{SearchReports, kept};
use super::worker_search::WorkerSearch;
use crate::app::callback::Setter;
use crate::app::components::inputs::button_if;
use crate::app::components::{Notice, spoken};
use crate::app::prose::{counted, number};

const ABOUT: &str = "Every word is searched, here and now. $h$ never falls as a word grows at its end, so \
     each is extended until it is too complex.";
/// Each worker may take a gigabyte.
const MOST_FURTHER_WORKERS: usize = 3;

/// The search that one worker runs.
struct Assignment {
    worker: usize,
    h: u32,
    /// Which page of the longest words it reports.
    page: u64,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub bounds: Option<Rc<Bounds>>,
    /// An article wants its reader to guess first, so even a quick search waits for its button.
    pub waits: bool,
    /// What follows the search in its column.
    pub children: Html,
}

#[piecewise_macros::component]
pub fn SearchPanel(
    Props {
        store,
        bounds,
        waits,
        children,
    }: &Props,
) -> Html {
    let arrived = use_reducer(SearchReports::default);
    let run = use_state(|| 0u32);
    let page = store.position.page.unwrap_or(0);

    let (letters, h) = store.own.limits();
    let feasibility = bounds.as_ref().map(|bounds| bounds.feasibility);
    let is_instant = feasibility == Some(Feasibility::Instant) && !waits;
    let can_search = feasibility.is_some_and(|feasibility| feasibility != Feasibility::Unavailable);
    let is_on = can_search && (store.own.is_searching || is_instant);
    let rows = bounds
        .iter()
        .flat_map(|bounds| &bounds.rows)
        .map(|row| row.h);
    let ended = rows
        .clone()
        .filter_map(|row| kept(letters, row, if row == h { page } else { 0 }));
    // The first report on a bound counts, and one that has just arrived may be for another page.
    let reports = SearchReports(
        ended
            .filter(|_| is_on)
            .chain(arrived.0.iter().cloned())
            .collect(),
    );
    let open: Vec<u32> = rows
        .filter(|&lower| lower < h && !reports.is_settled(lower))
        .collect();
    let is_over = reports.is_settled(h) && open.is_empty();
    let is_running = is_on && !is_over;
    let can_start = can_search && (is_instant || !(is_on || is_over));
    // The worker of a search that it has finished still holds it, to page through its words.
    let own = (is_on && ((is_instant && *run > 0) || kept(letters, h, page).is_none()))
        .then_some(Assignment { worker: 0, h, page });
    let assignments = own
        .into_iter()
        .chain(assign_smaller_bounds(open).filter(|_| is_on));
    let dispatcher = arrived.dispatcher();
    let on_report = Callback::from(move |report| dispatcher.dispatch(report));
    let switch = |on: bool| store.own.on_click(LongestAction::Search(on));

    let own_row = bounds.as_ref().and_then(|bounds| bounds.rows.last());
    let (runs, start) = (*run, switch(!is_instant));
    let start = run.callback().reform(move |event| {
        start.emit(event);
        runs + 1
    });

    html! {
        <div class="lengths">
            <section class="found">
                if let Some(report) = reports.on(h) {
                    { outcome(store, report, own_row, is_on, page) }
                }
                if let Some(warning) = feasibility.and_then(warning) {
                    <Notice>
                        <p>{ warning }</p>
                    </Notice>
                }
                <p class="aside">{ say!(ABOUT) }</p>
                <div class="buttons">
                    <button
                        type="button"
                        data-testid="longest-start"
                        disabled={!can_start}
                        onclick={start}
                    >
                        { if is_instant { "Search again" } else { "Start" } }
                    </button>
                    if !is_instant {
                        { button_if("Stop", is_running.then(|| switch(false))) }
                    }
                </div>
                <div>
                    for Assignment { worker, h, page } in assignments {
                        <WorkerSearch
                            key={format!("{worker} {runs}")}
                            {worker}
                            {letters}
                            {h}
                            {page}
                            on_report={&on_report}
                        />
                    }
                </div>
                { spoken(Some(announcement(&reports, h, own_row, is_on).unwrap_or_default())) }
                { children.clone() }
            </section>
            if let Some(bounds) = bounds {
                { bounds_panel(store, bounds, &reports) }
            }
        </div>
    }
}

/// Gives each further worker the next of the `open` bounds that falls to it. A bound always falls to the
/// same worker, which holds the state of its search.
fn assign_smaller_bounds(open: Vec<u32>) -> impl Iterator<Item = Assignment> {
    let cores = gloo::utils::window().navigator().hardware_concurrency() as usize;
    let helpers = cores.saturating_sub(1).clamp(1, MOST_FURTHER_WORKERS);
    (0..helpers).filter_map(move |helper| {
        let h = open.iter().find(|&&h| h as usize % helpers == helper)?;
        Some(Assignment {
            worker: 1 + helper,
            h: *h,
            page: 0,
        })
    })
}

fn warning(feasibility: Feasibility) -> Option<String> {
    match feasibility {
        Feasibility::Instant | Feasibility::Feasible => None,
        Feasibility::Hopeless(times) => Some(format!(
            "This search is hopeless: it would need about {} times the memory it may use. \
             It can only give a lower bound.",
            number(times)
        )),
        Feasibility::Unavailable => Some(format!(
            "The search takes at most {} letters, and a bound of at most {}.",
            Search::MAX_LETTERS,
            Search::MAX_H
        )),
    }
}

fn announcement(
    reports: &SearchReports,
    h: u32,
    row: Option<&BoundsRow>,
    is_on: bool,
) -> Option<String> {
    let report = reports.on(h).filter(|_| reports.is_settled(h) || !is_on)?;
    let certainty = if matches!(report.stage, SearchStatus::Finished(..)) {
        "Exactly"
    } else {
        "At least"
    };
    Some(format!(
        "{certainty} {}",
        counted(at_least(report, row), "letter")
    ))
}
