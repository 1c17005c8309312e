//! The minimal automaton, what its marks mean, and a word to try on it.

use std::rc::Rc;

use piecewise_engine::views::language::picture::{
    AutomatonPicture, AutomatonPictureQuery, PathRole, Trace,
};
use piecewise_engine::views::language::state::{SOURCES, TRIED};
use yew::prelude::*;

use super::StoreProps;
use crate::app::answer::use_answer;
use crate::app::components::{Figure, PlainArea};
use crate::app::prose::{colour, counted, number, word};

#[piecewise_macros::component]
pub fn AutomatonFigure(StoreProps { store }: &StoreProps) -> Html {
    let query = AutomatonPictureQuery {
        decide: store.own.decide(store),
        tried: store.text(TRIED).to_string(),
    };
    let answer = use_answer(store.inputs(&SOURCES), query);
    let Some(picture) = answer.latest.as_deref() else {
        return Html::default();
    };
    let hides_paths = store.hides_values && !matches!(picture.trace, Some(Ok(_)));
    let paths = if hides_paths { &[][..] } else { &picture.paths };
    let mut roles: Vec<PathRole> = paths.iter().map(|path| path.role).collect();
    roles.dedup();
    let drawing = Rc::new(picture.drawing((!hides_paths).then_some(store.own.measure)));
    html! {
        <figure class={classes!("automaton", colour(store.own.measure), answer.status.class())}>
            <figcaption>
                <h2>{ "The minimal automaton" }</h2>
                <span
                    class="aside figure-key"
                    data-testid="language-states"
                    data-value={answer.status.value(&picture.states.to_string())}
                >
                    { size_caption(picture) }
                </span>
            </figcaption>
            <Figure {drawing} label="The minimal automaton" />
            <p class="legend aside figure-key">
                for role in roles {
                    <span class={if role == PathRole::Outside { "outside" } else { "followed" }}>
                        { say!(meaning(role)) }
                    </span>
                }
            </p>
            <div class="word-to-try">
                <label for="try-input">{ "Try a word" }</label>
                <PlainArea {store} field={TRIED} id="try-input" />
                <p role="status" data-testid="trace">
                    { picture.trace.as_ref().map(|outcome| outcome.as_ref().map_or_else(Html::from, trace)) }
                </p>
            </div>
        </figure>
    }
}

fn size_caption(picture: &AutomatonPicture) -> String {
    let states = counted(picture.states, "state");
    match (picture.is_partial, picture.omits_trap) {
        (true, _) => format!("{states}. Only the part that matters here is drawn."),
        (false, true) => format!("{states}. A missing arrow rejects."),
        (false, false) => format!("{states}. A double ring accepts."),
    }
}

fn meaning(role: PathRole) -> &'static str {
    match role {
        PathRole::Inside => "the word in $L$",
        PathRole::Outside => "the word not in $L$, where it differs",
        PathRole::Cycle => "the cycle",
        PathRole::Fork => "the fork",
        PathRole::Tried => "your word",
    }
}

fn trace(trace: &Trace) -> Html {
    let (skipped, start) = trace.skipped;
    html! {
        <>
            <b>{ if trace.is_accepted { "Accepted: " } else { "Rejected: " } }</b>
            <span translate="no">
                { if skipped > 0 { "… " } else { "" } }
                { number(start) }
                for (letter, state) in &trace.steps {
                    { " " }
                    <span class="move">{ word(letter) }</span>
                    { " " }
                    { number(state) }
                }
            </span>
        </>
    }
}
