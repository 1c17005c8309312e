//! The exhaustive search: one worker on the user's bound, and the other cores on the smaller ones.

use std::rc::Rc;

use piecewise_engine::queries::longest::{Bounds, Feasibility, SearchStatus};
use yew::prelude::*;

use super::bounds::between;
use super::report::outcome;
use super::reports::SearchReports;
use super::runner::Runner;
use crate::app::callback::Setter;
use crate::app::components::inputs::button_if;
use crate::app::components::{Notice, spoken};
use crate::app::prose::{counted, number};
use crate::app::store::Store;

const ABOUT: &str = "Every word is searched, here and now. $h$ never falls as a word grows at its end, so \
     each is extended until it is too complex.";
/// Each worker may take a gigabyte.
const MOST_HELPERS: usize = 3;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub bounds: Option<Rc<Bounds>>,
    /// A lesson wants its reader to guess first, so even a quick search waits for its button.
    pub waits: bool,
    /// What follows the search in its column.
    pub children: Html,
}

#[component]
pub fn Searches(
    Props {
        store,
        bounds,
        waits,
        children,
    }: &Props,
) -> Html {
    let findings = use_reducer(SearchReports::default);
    let wanted = use_state_eq(|| None::<bool>);
    let run = use_state(|| 0u32);
    let page = use_state(|| 0u64);

    let (letters, h) = store.views.longest.limits();
    let prospect = bounds.as_ref().map(|bounds| bounds.prospect);
    let is_instant = prospect == Some(Feasibility::Instant) && !waits;
    let is_on = wanted.unwrap_or(is_instant);
    let rows = bounds
        .iter()
        .flat_map(|bounds| &bounds.rows)
        .map(|row| row.h);
    let open: Vec<u32> = rows
        .filter(|&lower| lower < h && !findings.is_settled(lower))
        .collect();
    let is_over = findings.is_settled(h) && open.is_empty();
    let is_running = is_on && !is_over;
    let can_start = prospect.is_some_and(|prospect| prospect != Feasibility::Unavailable)
        && (is_instant || !(is_on || is_over));
    // A finished search stays mounted, to page through its words.
    let own = (is_on || findings.is_settled(h)).then_some((0, h, *page));
    let jobs = own.into_iter().chain(shares(open).filter(|_| is_on));
    let dispatcher = findings.dispatcher();
    let on_report = Callback::from(move |report| dispatcher.dispatch(report));
    let switch = |on: bool| wanted.callback().reform(move |_| Some(on));

    let (runs, start) = (*run, switch(true));
    let start = run.callback().reform(move |event| {
        start.emit(event);
        runs + 1
    });

    html! {
        <div class="lengths">
            <section class="found">
                if let Some(report) = findings.on(h) {
                    { outcome(store, report, is_on, &page) }
                }
                if let Some(warning) = prospect.and_then(warning) {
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
                    for (worker, h, page) in jobs {
                        <Runner
                            key={format!("{worker} {runs}")}
                            {worker}
                            {letters}
                            {h}
                            {page}
                            on_report={&on_report}
                        />
                    }
                </div>
                { spoken(Some(announcement(&findings, h, is_on).unwrap_or_default())) }
                { children.clone() }
            </section>
            if let Some(bounds) = bounds {
                { between(store, bounds, &findings) }
            }
        </div>
    }
}

/// For each helper, its number, the next of the `open` bounds that falls to it, and page 0.
fn shares(open: Vec<u32>) -> impl Iterator<Item = (usize, u32, u64)> {
    let cores = gloo::utils::window().navigator().hardware_concurrency() as usize;
    let helpers = cores.saturating_sub(1).clamp(1, MOST_HELPERS);
    (0..helpers).filter_map(move |helper| {
        let h = open.iter().find(|&&h| h as usize % helpers == helper)?;
        Some((1 + helper, *h, 0))
    })
}

fn warning(prospect: Feasibility) -> Option<String> {
    match prospect {
        Feasibility::Instant | Feasibility::Feasible => None,
        Feasibility::Hopeless(times) => Some(format!(
            "This search is hopeless: it would need about {} times the memory it may use. \
             It can only give a lower bound.",
            number(times)
        )),
        Feasibility::Unavailable => {
            Some("The search takes at most 8 letters, and a bound of at most 250.".into())
        }
    }
}

fn announcement(findings: &SearchReports, h: u32, is_on: bool) -> Option<String> {
    let report = findings
        .on(h)
        .filter(|_| findings.is_settled(h) || !is_on)?;
    let certainty = if matches!(report.stage, SearchStatus::Finished(..)) {
        "Exactly"
    } else {
        "At least"
    };
    Some(format!(
        "{certainty} {}",
        counted(report.longest.len(), "letter")
    ))
}
