//! Finds the symbols of a formula that was clicked, and shows their definitions from `symbols.txt`. A line
//! of that file has four parts: the symbols, a lesson, the term and its meaning.

use web_sys::Element;
use yew::prelude::*;

use crate::app::components::close_dialog;

use crate::app::site_file::use_site_file;
use crate::app::store::Store;
use piecewise_engine::views::learn::state as learn;

/// The signs that have a definition. Those of arithmetic need none.
const SIGNS: &str = "|[∼≁≼⋠∞⌊↑↓∪∩¬Σ∅";

/// The symbols of the formula that `target` is in, with its own first. A word's letters are none.
pub fn at(target: &Element) -> Option<String> {
    let formula = target
        .closest(".math")
        .ok()?
        .or(target.closest("var").ok()?)?;
    let variables = formula.query_selector_all("var").ok()?;
    let own = Some(target)
        .filter(|target| target.local_name() == "var")
        .and_then(|target| target.text_content());
    let signs = formula
        .text_content()?
        .chars()
        .filter(|&c| SIGNS.contains(c))
        .collect();
    let rest = (0..variables.length()).filter_map(|index| variables.get(index)?.text_content());
    Some(
        own.into_iter()
            .chain([signs])
            .chain(rest)
            .collect::<String>(),
    )
    .filter(|found| !found.is_empty())
}

/// A line of `symbols.txt`.
struct SymbolDefinition<'a> {
    symbols: &'a str,
    lesson: &'a str,
    term: &'a str,
    meaning: &'a str,
}

impl<'a> SymbolDefinition<'a> {
    fn parse(line: &'a str) -> Option<Self> {
        let mut parts = line.splitn(4, "; ");
        Some(Self {
            symbols: parts.next()?,
            lesson: parts.next()?,
            term: parts.next()?,
            meaning: parts.next()?,
        })
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// The symbols wanted, in order, if not all.
    #[prop_or_default]
    pub only: Option<String>,
}

#[piecewise_macros::component]
pub fn Symbols(Props { store, only }: &Props) -> Html {
    let text = match use_site_file("symbols.txt") {
        Ok(text) => text,
        Err(instead) => return instead,
    };
    let mut entries: Vec<SymbolDefinition> = text
        .lines()
        .filter(|line| !line.starts_with('%'))
        .filter_map(SymbolDefinition::parse)
        .collect();
    if let Some(only) = only {
        let first_for = |c: char| {
            Some(entries.remove(entries.iter().position(|entry| entry.symbols.contains(c))?))
        };
        entries = only.chars().filter_map(first_for).collect();
    }
    let mut store = store.clone();
    store.send = store.send.reform(|action| {
        close_dialog();
        action
    });
    let entry = |&SymbolDefinition {
                     lesson,
                     term,
                     meaning,
                     ..
                 }: &SymbolDefinition| {
        let more = store.link("Lesson", learn::open(lesson), false);
        html! {
            <>
                <dt>{ say!(term) }</dt>
                <dd>{ say!(meaning) }{ " " }{ more }</dd>
            </>
        }
    };
    html! {
        <dl class="terms">{ for entries.iter().map(entry) }</dl>
    }
}
