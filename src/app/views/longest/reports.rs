//! The latest report of each search, by its bound on h. Workers add to it, and the panels read it. The report of a
//! search that has ended is kept for as long as the tab, so that Back or a reload need not search again.

use std::cell::RefCell;
use std::rc::Rc;

use piecewise_engine::state::kept::VERSION;
use piecewise_engine::views::longest::{SearchReport, SearchStatus};
use yew::prelude::*;

use crate::app::browser::storage;

thread_local! {
    /// The items that were stored, with their keys, in case the browser has not taken them.
    static ENDED: RefCell<Vec<(String, String)>> = const { RefCell::new(Vec::new()) };
}

fn key(letters: u32, h: u32, page: u64) -> String {
    format!("piecewise.{VERSION}.search.{letters}.{h}.{page}")
}

/// The report of a search that has ended in this tab.
pub fn kept(letters: u32, h: u32, page: u64) -> Option<SearchReport> {
    let key = key(letters, h, page);
    let in_memory =
        ENDED.with_borrow(|ended| Some(ended.iter().find(|item| item.0 == key)?.1.clone()));
    SearchReport::from_line(&in_memory.or_else(|| storage::get(&key))?)
}

pub fn keep(letters: u32, page: u64, report: &SearchReport) {
    if let Some(line) = report
        .to_line()
        .filter(|_| kept(letters, report.h, page).is_none())
    {
        let key = key(letters, report.h, page);
        storage::set(&key, &line);
        ENDED.with_borrow_mut(|ended| ended.push((key, line)));
    }
}

/// The latest report on each bound.
#[derive(Clone, Default)]
pub struct SearchReports(pub Vec<SearchReport>);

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
