//! The `paper` view: every result of the paper, stated exactly, to be tried on one's own words.

mod trial;

use piecewise_engine::screen::Handover;
use piecewise_engine::state::link;
use piecewise_engine::views::paper::state::PaperAction;
use piecewise_engine::views::paper::{PaperResult, SECTIONS};
use yew::prelude::*;

use super::Page;
use crate::app::store::{self, ViewStore};
use trial::Trial;

pub type State = piecewise_engine::views::paper::state::PaperState;
type Store = ViewStore<State>;
type StoreProps = store::StoreProps<Store>;

impl Page for State {
    type Body = PaperView;
    type Export = super::NoExport<Self>;
}

const METHODS: &str = "Where a result gives a value, that is computed twice and compared: slowly, by \
    *the definitions*, \
    and by *the algorithms* that the other views use.";

#[piecewise_macros::component]
pub fn PaperView(StoreProps { store }: &StoreProps) -> Html {
    html! {
        <div class="paper">
            <h2>{ "The paper, live" }</h2>
            <p>
                { "Every result of " }
                <cite>{ "On the piecewise complexity of words" }</cite>
                { ", under its number there and in our wording. Each opens on an example, \
                    whose words you can change. " }
                { say!(METHODS) }
            </p>
            for (title, parts) in SECTIONS {
                <h3>{ title }</h3>
                <ol>{ for parts.iter().copied().flatten().map(|entry| item(store, entry)) }</ol>
            }
        </div>
    }
}

fn item(store: &Store, entry: &'static PaperResult) -> Html {
    let is_open = !entry.variables.is_empty() && store.own.result.as_deref() == Some(entry.number);
    let link = match (is_open, entry.variables) {
        (true, _) => store.own_link(entry.title(), PaperAction::Close, true),
        (false, []) => {
            let (view, _, keys) = link::split(entry.example);
            store.link(
                entry.title(),
                Handover::new(view.descriptor(), keys.into()),
                false,
            )
        }
        (false, _) => store.own_link(entry.title(), PaperAction::Open(entry.number), false),
    };
    html! {
        <li class={is_open.then_some("open")}>
            { link }
            <Wording number={entry.number} {is_open} />
            if is_open {
                <Trial {store} number={entry.number} />
            }
        </li>
    }
}

#[derive(PartialEq, Properties)]
struct WordingProps {
    number: &'static str,
    is_open: bool,
}

/// A component, so that typing does not set every statement anew.
#[piecewise_macros::component]
fn Wording(&WordingProps { number, is_open }: &WordingProps) -> Html {
    let entry = super::statement::result(number);
    html! {
        <div>
            <p
                data-testid={is_open.then_some("paper-statement")}
                data-value={is_open.then_some(number)}
            >
                { say!(entry.statement) }
            </p>
            if !entry.remark.is_empty() {
                <p class="aside">{ say!(entry.remark) }</p>
            }
        </div>
    }
}
