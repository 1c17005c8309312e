//! The subwords of both words, side by side.

use piecewise_engine::screen::V;
use piecewise_engine::screen::{Action, U};
use piecewise_engine::views::compare::state::CompareAction;
use piecewise_engine::views::compare::subwords::{LENGTHS, SubwordLists, SubwordListsQuery, WORDS};
use yew::prelude::*;

use super::Store;
use crate::app::answer::use_answer;
use crate::app::components::answered;
use crate::app::components::inputs::button_if;
use crate::app::prose::{number, word};

pub const ABOUT: &str = "Up to length $k$, counted and listed. \
    The words are congruent when neither has one of its own.";
const COLUMNS: [&str; 4] = ["Length", "Shared", "Only in $u$", "Only in $v$"];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// No subword is longer than this.
    pub longest: usize,
}

#[piecewise_macros::component]
pub fn Subwords(Props { store, longest }: &Props) -> Html {
    let last = (store.order() as usize).min(*longest);
    let shortest = store.position.from.unwrap_or(0).min(last);
    let longest = last.min(shortest.saturating_add(LENGTHS - 1));
    let turned = store.own.length.zip(store.position.page);
    let answer = use_answer(
        store.inputs(&[U, V]),
        SubwordListsQuery {
            shortest,
            longest,
            turned,
        },
    );

    let from =
        |from: usize, possible: bool| possible.then(|| store.on_click(Action::ScrollTo(from)));
    html! {
        <>
            { answered(&answer, |rows| table(store, rows)) }
            if last >= LENGTHS || shortest > 0 {
                <div class="buttons">
                    { button_if("Shorter", from(shortest.saturating_sub(LENGTHS), shortest > 0)) }
                    { button_if("Longer", from(longest + 1, longest < last)) }
                    { button_if("Longest", from((last + 1).saturating_sub(LENGTHS), longest < last)) }
                </div>
            }
        </>
    }
}

fn table(store: &Store, rows: &[SubwordLists]) -> Html {
    html! {
        <table class="subwords" data-testid="subwords">
            <thead>
                <tr>
                    for title in COLUMNS {
                        <th scope="col">{ say!(title) }</th>
                    }
                </tr>
            </thead>
            <tbody>
                for lists in rows {
                    { row(lists) }
                    if lists.has_more || lists.page > 0 {
                        { pager(store, lists) }
                    }
                }
            </tbody>
        </table>
    }
}

fn row(lists: &SubwordLists) -> Html {
    html! {
        <tr>
            <th scope="row" translate="no">{ number(lists.length) }</th>
            if let Some(columns) = &lists.columns {
                for (count, words) in columns {
                    <td>
                        <div class="words">
                            if count == "0" {
                                <span class="aside">{ "none" }</span>
                            } else {
                                <b translate="no">{ number(count) }</b>
                            }
                            { for words.iter().map(|text| word(text)) }
                        </div>
                    </td>
                }
            } else {
                <td colspan="3" class="aside">
                    { "Counting these would pass the bound on the search." }
                </td>
            }
        </tr>
    }
}

fn pager(store: &Store, lists: &SubwordLists) -> Html {
    let turn = |page: u64| {
        store.own.on_click(CompareAction::Turn {
            length: lists.length,
            page,
        })
    };
    html! {
        <tr class="pager">
            <td />
            <td colspan="3">
                <div class="buttons">
                    { button_if("Earlier", lists.page.checked_sub(1).map(turn)) }
                    { button_if("More", lists.has_more.then(|| turn(lists.page + 1))) }
                    <span class="aside">{ "from word " }{ number(lists.page * WORDS + 1) }</span>
                </div>
            </td>
        </tr>
    }
}
