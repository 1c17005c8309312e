//! The latest report of each search, by its bound on h. Workers add to it, and the panels read it.

use std::rc::Rc;

use piecewise_engine::views::longest::{SearchReport, SearchStatus};
use yew::prelude::*;

/// The latest report on each bound.
#[derive(Default)]
pub struct SearchReports(Vec<SearchReport>);

impl SearchReports {
    pub fn on(&self, h: u32) -> Option<&SearchReport> {
        self.0.iter().find(|report| report.h == h)
    }

    pub fn is_settled(&self, h: u32) -> bool {
        self.on(h)
            .is_some_and(|report| !matches!(report.stage, SearchStatus::Running(_)))
    }
}

impl Reducible for SearchReports {
    type Action = SearchReport;

    fn reduce(self: Rc<Self>, report: SearchReport) -> Rc<Self> {
        let mut reports: Vec<SearchReport> = self
            .0
            .iter()
            .filter(|old| old.h != report.h)
            .cloned()
            .collect();
        reports.push(report);
        Rc::new(Self(reports))
    }
}
