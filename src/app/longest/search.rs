//! The exhaustive search: one worker on the user's bound, and the other cores on the smaller ones.

use std::rc::Rc;

use yew::prelude::*;

use super::bounds::{Shared, table};
use super::runner::Runner;
use crate::app::callback::Setter;
use crate::app::components::{button, button_if, notice, part, spoken};
use crate::app::prose::{aside, counted, element, group, number, paragraph, word};
use crate::app::store::Store;
use crate::shown::longest::{Prospect, Report, Stage, WORDS};
use crate::state::{Action, View};

/// Each worker may take a gigabyte.
const MOST_HELPERS: usize = 3;

/// The latest report on each bound.
#[derive(Default)]
pub struct Findings(Vec<Report>);

impl Findings {
    pub fn on(&self, h: u32) -> Option<&Report> {
        self.0.iter().find(|report| report.h == h)
    }

    fn is_settled(&self, h: u32) -> bool {
        self.on(h).is_some_and(|report| !matches!(report.stage, Stage::Running(_)))
    }
}

impl Reducible for Findings {
    type Action = Report;

    fn reduce(self: Rc<Self>, report: Report) -> Rc<Self> {
        let mut reports: Vec<Report> = self.0.iter().filter(|old| old.h != report.h).cloned().collect();
        reports.push(report);
        Rc::new(Self(reports))
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub bounds: Option<Shared>,
}

#[component]
pub fn Searches(Props { store, bounds }: &Props) -> Html {
    let (letters, h) = store.limits();
    let (findings, is_on, page) = (use_reducer(Findings::default), use_state_eq(|| false), use_state(|| 0u64));
    let prospect = bounds.as_ref().map(|bounds| bounds.0.prospect);
    let rows = bounds.iter().flat_map(|bounds| &bounds.0.rows).map(|row| row.h);
    let open: Vec<u32> = rows.filter(|&lower| lower < h && !findings.is_settled(lower)).collect();
    let is_over = findings.is_settled(h) && open.is_empty();

    let dispatcher = findings.dispatcher();
    let on_report = Callback::from(move |report| dispatcher.dispatch(report));
    let runner = |worker: usize, h: u32, page: u64| html! { <Runner key={worker} {worker} {letters} {h} {page} on_report={on_report.clone()} /> };
    let helpers =
        (gloo::utils::window().navigator().hardware_concurrency() as usize).saturating_sub(1).clamp(1, MOST_HELPERS);
    let share = |helper: usize| {
        open.iter().find(|&&lower| lower as usize % helpers == helper).map(|&lower| runner(1 + helper, lower, 0))
    };
    // A finished search stays mounted, to page through its words.
    let runners = (*is_on || findings.is_settled(h))
        .then(|| runner(0, h, *page))
        .into_iter()
        .chain((0..helpers).filter(|_| *is_on).filter_map(share));

    let can_start = !*is_on && !is_over && prospect.is_some_and(|prospect| prospect != Prospect::Unavailable);
    let start = html! { <button type="button" data-testid="longest-start" disabled={!can_start} onclick={is_on.callback().reform(|_| true)}>{ "Start" }</button> };
    let stop = button_if("Stop", (*is_on && !is_over).then(|| is_on.callback().reform(|_| false)));
    let warning = match prospect {
        Some(Prospect::Hopeless(times)) => Some(format!(
            "This search is hopeless: it would need about {} times the memory it may use. It can only give a lower bound.",
            number(times)
        )),
        Some(Prospect::Unavailable) => Some("The search takes at most 8 letters, and a bound of at most 250.".into()),
        _ => None,
    };
    let outcome = findings.on(h).map_or_else(
        || aside("Nothing is stored: each exact value is found here and now.".into()),
        |report| outcome(store, report, *is_on, &page),
    );
    let verdict = findings.on(h).filter(|_| findings.is_settled(h) || !*is_on).map(|report| {
        let certainty = if matches!(report.stage, Stage::Finished(..)) { "Exactly" } else { "At least" };
        format!("{certainty} {}", counted(report.longest.len(), "letter"))
    });
    let body = [
        warning.map_or(Html::default(), |warning| notice(paragraph(warning.into()), false, None)),
        group("buttons", [start, stop]),
        runners.collect(),
        outcome,
        spoken(Some(verdict.unwrap_or_default())),
    ];
    let about = say!(
        "$h$ never falls as a word grows, so the search extends each word until it is too complex. Renamings count once."
    );
    group(
        "",
        [
            part("Search every word".into(), aside(about), group("", body)),
            bounds.as_ref().map_or(Html::default(), |bounds| table(store, &bounds.0, &findings)),
        ],
    )
}

fn outcome(store: &Store, report: &Report, is_on: bool, page: &UseStateHandle<u64>) -> Html {
    let open = |text: &String| {
        button("plain link", word(text), store.on_click(Action::Visit(View::Word, text.as_str().into())))
    };
    let covered = match &report.words {
        (mantissa, Some(exponent)) => say!("${} × 10^{}$ words", mantissa, exponent),
        (count, None) => counted(count, "word").into(),
    };
    let effort = aside(say!(
        "{} visited. Words that can go on in the same ways are handled together, in {}.",
        covered,
        counted(report.states, "group")
    ));
    let length = report.longest.len();
    let Stage::Finished(count, words) = &report.stage else {
        let state = match report.stage {
            Stage::Running(percent) if is_on => {
                html! { <label>{ format!("About {percent}% done ") }<progress max="100" value={percent.to_string()} /></label> }
            }
            Stage::Running(_) => "Stopped before the end, so a longer word may exist.".into(),
            _ => "The search ran out of room, so a longer word may exist.".into(),
        };
        return group(
            "",
            [
                element("p", "display", say!("At least {} letters", number(length))),
                paragraph(state),
                effort,
                group("words", [open(&report.longest)]),
            ],
        );
    };
    let exact = html! { <b data-testid="longest-length" data-value={length.to_string()}>{ number(length) }</b> };
    let turn =
        |label: &'static str, to: Option<u64>| button_if(label, to.map(|to| page.callback().reform(move |_| to)));
    let pager = (*count > WORDS).then(|| {
        group(
            "buttons",
            [turn("Earlier", page.checked_sub(1)), turn("More", ((**page + 1) * WORDS < *count).then_some(**page + 1))],
        )
    });
    let reached = say!(
        "Reached by {}{}, up to renaming:",
        if *count == u64::MAX { "at least " } else { "" },
        counted(count, "word")
    );
    let parts = [
        element("p", "display", say!("Exactly {} {}", exact, if length == 1 { "letter" } else { "letters" })),
        effort,
        paragraph(reached),
        group("words", words.iter().map(open)),
    ];
    group("", parts.into_iter().chain(pager))
}
