//! What the searches have found so far.

use std::rc::Rc;

use piecewise_engine::queries::longest::{Report, Stage};
use yew::prelude::*;

/// The latest report on each bound.
#[derive(Default)]
pub struct Findings(Vec<Report>);

impl Findings {
    pub fn on(&self, h: u32) -> Option<&Report> {
        self.0.iter().find(|report| report.h == h)
    }

    pub fn is_settled(&self, h: u32) -> bool {
        self.on(h)
            .is_some_and(|report| !matches!(report.stage, Stage::Running(_)))
    }
}

impl Reducible for Findings {
    type Action = Report;

    fn reduce(self: Rc<Self>, report: Report) -> Rc<Self> {
        let mut reports: Vec<Report> = self
            .0
            .iter()
            .filter(|old| old.h != report.h)
            .cloned()
            .collect();
        reports.push(report);
        Rc::new(Self(reports))
    }
}
