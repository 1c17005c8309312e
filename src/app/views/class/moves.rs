//! Walking through a class, one letter at a time.

use std::rc::Rc;

use piecewise_core::Letter;
use piecewise_engine::screen::{Action, U};
use piecewise_engine::views::class::moves::{EditedWordQuery, MovesAtCut, MovesQuery, PAGE};
use piecewise_engine::views::class::state::ClassAction;
use piecewise_input::text::Text;
use yew::prelude::*;

use super::{Store, StoreProps};
use crate::app::answer::{use_answer, use_on_demand};
use crate::app::components::inputs::button_if;
use crate::app::components::{answered, failure_notice};
use crate::app::prose::{number, visible};

pub const ABOUT: &str = "Click a boxed letter to remove it, or a + to insert one. \
    These are the places where $r + ℓ ≥ k$, so the word stays in its class.";

#[piecewise_macros::component]
pub fn Moves(StoreProps { store }: &StoreProps) -> Html {
    let answer = use_answer(
        store.word(),
        MovesQuery {
            k: store.order(),
            from: store.position.from.unwrap_or(0),
        },
    );
    let MoveHistory { arrive, undo } = use_trail(store);
    let edit = use_on_demand::<EditedWordQuery>(store.word(), arrive);

    let ask = answer.status.current.then_some(&edit.ask);
    let path = |stops: &Vec<MovesAtCut>| {
        html! {
            <>
                <div class="walk" translate="no">
                    { for stops.iter().map(|here| stop(here, ask)) }
                </div>
                <div class="buttons">
                    { button_if("Undo the move", undo) }
                    { pager(store, stops) }
                    if stops.iter().all(|stop| stop.insertions.is_empty()) {
                        <p class="aside">
                            { say!("No letter can come or go here. Try a smaller $k$.") }
                        </p>
                    }
                </div>
            </>
        }
    };
    html! {
        <>{ answered(&answer, path) }{ failure_notice(&edit.status) }</>
    }
}

struct MoveHistory {
    arrive: Callback<Rc<String>>,
    undo: Option<Callback<MouseEvent>>,
}

/// The texts walked through. Once the word is changed in any other way, they no longer lead to it.
#[hook]
fn use_trail(store: &Store) -> MoveHistory {
    let walked = use_mut_ref(Vec::<Text>::new);
    let here = store.text(U);
    if walked.borrow().last() != Some(here) {
        walked.replace(vec![here.clone()]);
    }
    let (trail, readings) = (walked.clone(), here.readings());
    let arrive = store.own.on(move |text: Rc<String>| {
        let text = Text::from(text).with(readings);
        trail.borrow_mut().push(text.clone());
        ClassAction::Move(text)
    });
    let previous = walked.borrow().iter().rev().nth(1).cloned();
    let undo = previous.map(|previous| {
        store.own.on(move |_| {
            walked.borrow_mut().pop();
            ClassAction::Move(previous.clone())
        })
    });
    MoveHistory { arrive, undo }
}

/// A cut with its insertions, and the letter after it. Without `ask`, nothing can be clicked.
fn stop(stop: &MovesAtCut, ask: Option<&Callback<EditedWordQuery>>) -> Html {
    let cut = stop.cut;
    let offer = |class: &'static str, label: String, text: String, insert: Option<Letter>| {
        let onclick = ask.map(|ask| ask.reform(move |_| EditedWordQuery { cut, insert }));
        html! {
            <button
                type="button"
                {class}
                title={label.clone()}
                aria-label={label}
                disabled={ask.is_none()}
                {onclick}
            >
                { text }
            </button>
        }
    };
    let insertion = |(letter, name): &(Letter, String)| {
        offer(
            "for-h",
            format!("Insert {name} at cut {cut}"),
            format!("+{}", visible(name)),
            Some(*letter),
        )
    };
    let letter = stop
        .letter
        .as_ref()
        .map(|(name, removable)| match removable {
            true => offer(
                "letter for-rho",
                format!("Remove {name} at position {}", cut + 1),
                visible(name),
                None,
            ),
            false => html! {
                <span class="letter">{ visible(name) }</span>
            },
        });
    html! {
        <div class="stop">
            <div class="offers">
                { for stop.insertions.iter().map(insertion) }
                if stop.more_insertions > 0 {
                    <small>{ number(stop.more_insertions) }{ " more" }</small>
                }
            </div>
            { letter }
        </div>
    }
}

fn pager(store: &Store, stops: &[MovesAtCut]) -> Html {
    let first = stops.first().map_or(0, |stop| stop.cut);
    let go = |from: usize| store.on_click(Action::ScrollTo(from));
    html! {
        if first > 0 || stops.len() > PAGE {
            { button_if("Earlier letters", (first > 0).then(|| go(first.saturating_sub(PAGE)))) }
            { button_if("Later letters", (stops.len() > PAGE).then(|| go(first + PAGE))) }
            <p class="aside">{ "from position " }{ number(first + 1) }</p>
        }
    }
}
