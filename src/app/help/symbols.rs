//! The definitions of `symbols.txt`.

use web_sys::Element;
use yew::prelude::*;

use crate::app::components::close_dialog;

use crate::app::site_file::use_site_file;
use crate::app::store::Store;
use piecewise_engine::state::learn::LearnAction;

/// The signs that have a definition. Those of arithmetic need none.
const SIGNS: &str = "|[∼≁≼⋠∞⌊";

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

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// The symbols wanted, in order, if not all.
    #[prop_or_default]
    pub only: Option<String>,
}

#[component]
pub fn Symbols(Props { store, only }: &Props) -> Html {
    let text = match use_site_file("symbols.txt") {
        Ok(text) => text,
        Err(instead) => return instead,
    };
    let mut entries: Vec<Vec<&str>> = text
        .lines()
        .filter(|line| !line.starts_with('%'))
        .map(|line| line.splitn(4, "; ").collect())
        .collect();
    if let Some(only) = only {
        let first_for =
            |c: char| Some(entries.remove(entries.iter().position(|entry| entry[0].contains(c))?));
        entries = only.chars().filter_map(first_for).collect();
    }
    let store = Store {
        send: store.send.reform(|action| {
            close_dialog();
            action
        }),
        ..store.clone()
    };
    let entry = |entry: &Vec<&str>| {
        let &[_, lesson, term, meaning] = &entry[..] else {
            return Html::default();
        };
        let more = store.link("Lesson", LearnAction::Study(lesson.into()), false);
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
