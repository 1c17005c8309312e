//! A set of exercises and its answer key, as a worksheet or as slides.

use piecewise_engine::sentence::Sentence;
use piecewise_engine::views::learn::exercises::{Exercise, ExerciseSet, Level, TaskName};
use piecewise_engine::views::learn::state::{Form, LearnAction};
use yew::prelude::*;

use super::deck::PlaceProps;
use super::exercise::{ExerciseForm, an_answer};
use super::handout::print_button;
use super::slide::SlideFrame;
use super::typeset::heading;
use super::{Store, StoreProps};
use crate::app::answer::use_answer;
use crate::app::browser;
use crate::app::callback::{Filter, Setter};
use crate::app::components::inputs::{button, checkbox, number_input, select};
use crate::app::components::set;
use crate::app::components::{Fitted, answered};

const ABOUT: &str = "Everyone who opens this link gets the same set. Your answers are kept in the link, \
    and sent nowhere.";
const LEVELS: [(Level, &str); 3] = [
    (Level::Easy, "1, easy"),
    (Level::Medium, "2, medium"),
    (Level::Hard, "3, hard"),
];

#[piecewise_macros::component]
pub fn Worksheet(StoreProps { store }: &StoreProps) -> Html {
    let chosen = store.own.exercises();
    let answer = use_answer(store.inputs(&[]), chosen);
    // The key is kept out of the link, which goes to the class. It closes for another set.
    let keyed = use_state(|| None::<ExerciseSet>);

    let has_key = |set: ExerciseSet| *keyed == Some(set) || store.own.handout.has_answers;
    let set_keyed = keyed
        .callback()
        .reform(move |on: bool| on.then_some(chosen));
    html! {
        <div class="lesson worksheet">
            { heading(say!("Exercises: {}", name(chosen))) }
            <p class="aside">{ ABOUT }</p>
            <div class="buttons">
                { chooser(chosen, store.own.on(LearnAction::Exercise)) }
                { print_button(store, "Print".into(), Form::Article, has_key(chosen)) }
                if !store.display.embedded {
                    { checkbox("Add the answer key", *keyed == Some(chosen), set_keyed) }
                }
            </div>
            { answered(&answer, |(shown, exercises)| sheet(store, *shown, exercises, has_key(*shown))) }
        </div>
    }
}

/// One exercise a slide, with an answer on the next press.
#[piecewise_macros::component]
pub fn ExerciseSlide(PlaceProps { store, place }: &PlaceProps) -> Html {
    let answer = use_answer(store.inputs(&[]), store.own.exercises());
    let Some((shown, exercises)) = answer.latest.as_deref() else {
        return Html::default();
    };

    let index = place.slide - 1;
    let (exercise, key) = &exercises[index];
    let inputs = match place.is_printed {
        true => name(*shown).into(),
        false => chooser(*shown, store.own.on(LearnAction::Exercise)),
    };
    let is_hidden = place.press == 0;
    html! {
        <SlideFrame
            {store}
            place={place.clone()}
            presses={Some(1)}
            title={Html::from(&exercise.title)}
            {inputs}
        >
            <div class="slide-body">
                <Fitted largest=1.0>
                    <ExerciseForm
                        {store}
                        key={name(*shown)}
                        task={TaskName::InSet(*shown, index)}
                        {index}
                        exercise={exercise.clone()}
                    />
                    <div key="answer" class={is_hidden.then_some("awaits-answer")}>
                        { an_answer(key) }
                    </div>
                </Fitted>
            </div>
        </SlideFrame>
    }
}

fn name(ExerciseSet { level, seed }: ExerciseSet) -> String {
    format!("level {}, set {seed}", level as usize + 1)
}

fn chooser(chosen: ExerciseSet, choose: Callback<ExerciseSet>) -> Html {
    let levels = LEVELS.map(|level| level.1.into()).into();
    let set_level = choose.reform(move |level: usize| ExerciseSet {
        level: LEVELS[level].0,
        ..chosen
    });
    let set_seed = choose.when(move |seed: Option<u64>| {
        Some(ExerciseSet {
            seed: seed?,
            ..chosen
        })
    });
    let draw = choose.reform(move |_| ExerciseSet {
        seed: browser::seed(),
        ..chosen
    });
    html! {
        <>
            { select("Level".into(), levels, chosen.level as usize, set_level) }
            { number_input("Set".into(), Some(chosen.seed), set_seed) }
            { button("New set", draw) }
        </>
    }
}

fn sheet(
    store: &Store,
    shown: ExerciseSet,
    exercises: &[(Exercise, Sentence)],
    has_key: bool,
) -> Html {
    html! {
        <>
            for (index, (exercise, _)) in exercises.iter().enumerate() {
                <ExerciseForm
                    {store}
                    key={format!("{} {index}", name(shown))}
                    task={TaskName::InSet(shown, index)}
                    {index}
                    exercise={exercise.clone()}
                    has_link=true
                />
            }
            if has_key {
                <div class="answer-key">
                    <h2>{ "Answer key: " }{ name(shown) }</h2>
                    <ol>
                        for (_, key) in exercises {
                            <li>{ set(key) }</li>
                        }
                    </ol>
                    <p class="aside">{ "Most exercises have other right answers too." }</p>
                </div>
            }
        </>
    }
}
