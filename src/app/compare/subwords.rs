//! The subwords of both words, side by side.

use yew::prelude::*;

use crate::app::answer::use_answer;
use crate::app::components::{answered, button_if, part};
use crate::app::prose::{aside, element, group, number, word};
use crate::app::store::Store;
use crate::shown::compare::subwords::{Count, LENGTHS, Lists, WORDS};
use crate::state::{Action, Field};

const COLUMNS: [&str; 3] = ["Shared", "Only in $u$", "Only in $v$"];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// No subword is longer than this.
    pub longest: usize,
}

#[component]
pub fn Subwords(Props { store, longest }: &Props) -> Html {
    let last = (store.order() as usize).min(*longest);
    let shortest = store.from.unwrap_or(0).min(last);
    let longest = last.min(shortest.saturating_add(LENGTHS - 1));
    let query = Count { shortest, longest, turned: store.length.zip(store.page) };
    let answer = use_answer(store.inputs(&[Field::U, Field::V]), query);

    let table = |rows: &Vec<Lists>| {
        html! {
            <table class="subwords" data-testid="subwords">
                <thead><tr><th scope="col">{ "Length" }</th>{ for COLUMNS.map(|title| html! { <th scope="col">{ say!(title) }</th> }) }</tr></thead>
                <tbody>{ for rows.iter().map(|lists| row(store, lists)) }</tbody>
            </table>
        }
    };
    let from = |from: usize, possible: bool| possible.then(|| store.on_click(Action::From(from)));
    let pager = (last >= LENGTHS || shortest > 0).then(|| {
        let (shorter, longer) =
            (from(shortest.saturating_sub(LENGTHS), shortest > 0), from(longest + 1, longest < last));
        let end = from((last + 1).saturating_sub(LENGTHS), longest < last);
        group("buttons", [button_if("Shorter", shorter), button_if("Longer", longer), button_if("Longest", end)])
    });
    let about =
        aside(say!("Up to length $k$, counted and listed. The words are congruent when neither has one of its own."));
    part("Their subwords".into(), about, group("", [answered(&answer, table)].into_iter().chain(pager)))
}

fn row(store: &Store, lists: &Lists) -> Html {
    let heading = html! { <th scope="row">{ number(lists.length) }</th> };
    let Some(columns) = &lists.columns else {
        return html! { <tr>{ heading }<td colspan="3" class="aside">{ "Counting these would pass the bound on the search." }</td></tr> };
    };
    let cell = |(count, words): &(String, Vec<String>)| {
        let count =
            if count == "0" { element("span", "aside", "none".into()) } else { element("b", "", number(count).into()) };
        element("td", "", group("words", [count].into_iter().chain(words.iter().map(|text| word(text)))))
    };
    let turn = |page: u64| store.on_click(Action::Turn { length: Some(lists.length), page });
    let pager = (lists.has_more || lists.page > 0).then(|| {
        let place = element("span", "aside", format!("from word {}", number(lists.page * WORDS + 1)).into());
        let buttons = [
            button_if("Earlier", lists.page.checked_sub(1).map(turn)),
            button_if("More", lists.has_more.then(|| turn(lists.page + 1))),
            place,
        ];
        html! { <tr class="pager"><td /><td colspan="3">{ group("buttons", buttons) }</td></tr> }
    });
    html! { <><tr>{ heading }{ for columns.iter().map(cell) }</tr>{ pager }</> }
}
