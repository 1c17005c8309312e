//! The exhaustive search: one worker on the user's bound, and the other cores on the smaller ones.

use std::rc::Rc;

use piecewise_engine::queries::longest::{Bounds, Prospect, Stage};
use yew::prelude::*;

use super::bounds::between;
use super::findings::Findings;
use super::report::outcome;
use super::runner::Runner;
use crate::app::callback::Setter;
use crate::app::components::inputs::button_if;
use crate::app::components::{Notice, Part, spoken};
use crate::app::prose::{counted, number};
use crate::app::store::Store;

const ABOUT: &str = "$h$ never falls as a word grows, so the search extends each word until it \
    is too complex. Renamings count once.";
/// Each worker may take a gigabyte.
const MOST_HELPERS: usize = 3;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub bounds: Option<Rc<Bounds>>,
}

#[component]
pub fn Searches(Props { store, bounds }: &Props) -> Html {
    let findings = use_reducer(Findings::default);
    let is_on = use_state_eq(|| false);
    let page = use_state(|| 0u64);

    let (letters, h) = store.views.longest.limits();
    let prospect = bounds.as_ref().map(|bounds| bounds.prospect);
    let rows = bounds
        .iter()
        .flat_map(|bounds| &bounds.rows)
        .map(|row| row.h);
    let open: Vec<u32> = rows
        .filter(|&lower| lower < h && !findings.is_settled(lower))
        .collect();
    let is_over = findings.is_settled(h) && open.is_empty();
    let can_start =
        !*is_on && !is_over && prospect.is_some_and(|prospect| prospect != Prospect::Unavailable);
    // A finished search stays mounted, to page through its words.
    let own = (*is_on || findings.is_settled(h)).then_some((0, h, *page));
    let jobs = own.into_iter().chain(shares(open).filter(|_| *is_on));
    let dispatcher = findings.dispatcher();
    let on_report = Callback::from(move |report| dispatcher.dispatch(report));
    let switch = |on: bool| is_on.callback().reform(move |_| on);

    html! {
        <>
            <Part title="Search every word" about={say!(ABOUT)}>
                if let Some(warning) = prospect.and_then(warning) {
                    <Notice>
                        <p>{ warning }</p>
                    </Notice>
                }
                <div
                    class="buttons"
                >
                    <button
                        type="button"
                        data-testid="longest-start"
                        disabled={!can_start}
                        onclick={switch(true)}
                    >
                        { "Start" }
                    </button>
                    { button_if("Stop", (*is_on && !is_over).then(|| switch(false))) }
                </div>
                <div>
                    for (worker, h, page) in jobs {
                        <Runner key={worker} {worker} {letters} {h} {page} on_report={&on_report} />
                    }
                </div>
                if let Some(report) = findings.on(h) {
                    { outcome(store, report, *is_on, &page) }
                } else {
                    <p class="aside">
                        { "Nothing is stored: each exact value is found here and now." }
                    </p>
                }
                { spoken(Some(announcement(&findings, h, *is_on).unwrap_or_default())) }
            </Part>
            if let Some(bounds) = bounds {
                { between(store, bounds, &findings) }
            }
        </>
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

fn warning(prospect: Prospect) -> Option<String> {
    match prospect {
        Prospect::Feasible => None,
        Prospect::Hopeless(times) => Some(format!(
            "This search is hopeless: it would need about {} times the memory it may use. \
             It can only give a lower bound.",
            number(times)
        )),
        Prospect::Unavailable => {
            Some("The search takes at most 8 letters, and a bound of at most 250.".into())
        }
    }
}

fn announcement(findings: &Findings, h: u32, is_on: bool) -> Option<String> {
    let report = findings
        .on(h)
        .filter(|_| findings.is_settled(h) || !is_on)?;
    let certainty = if matches!(report.stage, Stage::Finished(..)) {
        "Exactly"
    } else {
        "At least"
    };
    Some(format!(
        "{certainty} {}",
        counted(report.longest.len(), "letter")
    ))
}
