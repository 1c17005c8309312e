//! A component that keeps one worker searching while it is mounted. Each answer covers one round of the
//! search; if that is not the last, the component asks for the next.

use yew::prelude::*;

use crate::app::answer::use_answer;
use crate::app::components::failure_notice;
use piecewise_engine::query::Inputs;
use piecewise_engine::views::longest::{SearchQuery, SearchReport, SearchStatus};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub worker: usize,
    pub letters: u32,
    pub h: u32,
    pub page: u64,
    pub on_report: Callback<SearchReport>,
}

#[piecewise_macros::component]
pub fn WorkerSearch(
    &Props {
        worker,
        letters,
        h,
        page,
        ref on_report,
    }: &Props,
) -> Html {
    let round = use_state(|| 0);
    let answer = use_answer(
        Inputs::default(),
        SearchQuery {
            letters,
            h,
            round: *round,
            page,
            worker,
        },
    );
    let on_report = on_report.clone();
    use_effect_with(
        answer.latest.filter(|_| answer.status.current),
        move |report| {
            if let Some(report) = report {
                super::reports::keep(letters, page, report);
                on_report.emit(SearchReport::clone(report));
                if let SearchStatus::Running(_) = report.stage {
                    round.set(*round + 1);
                }
            }
        },
    );
    failure_notice(&answer.status)
}
