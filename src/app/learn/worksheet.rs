//! A set of exercises, and its answer key.

use yew::prelude::*;

use super::exercise::Task;
use super::{heading, set};
use crate::app::answer::use_answer;
use crate::app::browser;
use crate::app::callback::{Filter, Setter};
use crate::app::components::inputs::{checkbox, number_input, select};
use crate::app::components::{answered, button};
use crate::app::prose::{aside, element, group};
use crate::app::store::StoreProps;
use crate::shown::learn::exercises::{Exercise, Level, Set};
use crate::shown::learn::sentence::Sentence;
use crate::state::Action;

const LEVELS: [Level; 3] = [Level::Easy, Level::Medium, Level::Hard];

#[component]
pub fn Worksheet(StoreProps { store }: &StoreProps) -> Html {
    let chosen = store.exercises();
    let answer = use_answer(store.inputs(&[]), chosen);
    // The key is kept out of the link, which goes to the class. It closes for another set.
    let keyed = use_state(|| None::<Set>);
    let choose = store.send.reform(Action::Exercise);
    let controls = [
        select(
            "Level".into(),
            ["1, easy", "2, medium", "3, hard"].map(String::from).into(),
            chosen.level as usize,
            choose.reform(move |level: usize| Set { level: LEVELS[level], ..chosen }),
        ),
        number_input(
            "Set".into(),
            Some(chosen.seed),
            choose.when(move |seed: Option<u64>| Some(Set { seed: seed?, ..chosen })),
        ),
        button("", "New set".into(), choose.reform(move |_| Set { seed: browser::seed(), ..chosen })),
        button("", "Print".into(), Callback::from(|_| drop(gloo::utils::window().print()))),
        checkbox(
            "Add the answer key",
            *keyed == Some(chosen),
            keyed.callback().reform(move |on: bool| on.then_some(chosen)),
        ),
    ];
    let name = |Set { level, seed }: Set| format!("level {}, set {seed}", level as usize + 1);
    let sheet = answered(&answer, |&(set_shown, ref exercises)| {
        let task = |(index, (exercise, _)): (usize, &(Exercise, Sentence))| {
            html! { <Task key={format!("{} {index}", name(set_shown))} set={set_shown} {index} exercise={exercise.clone()} /> }
        };
        let key = (*keyed == Some(set_shown)).then(|| {
            let lines = exercises.iter().map(|(_, key)| element("li", "", set(key))).collect();
            let title = element("h2", "", say!("Answer key: {}", name(set_shown)));
            group(
                "answer-key",
                [title, element("ol", "", lines), aside("Most exercises have other right answers too.".into())],
            )
        });
        group("", [exercises.iter().enumerate().map(task).collect()].into_iter().chain(key))
    });
    let about =
        aside("Everyone who opens this link gets the same set. Nothing that you type is stored or sent.".into());
    group("lesson worksheet", [heading(say!("Exercises: {}", name(chosen))), about, group("buttons", controls), sheet])
}
