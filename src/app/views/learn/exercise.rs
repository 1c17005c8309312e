//! One exercise, with its blanks and the response to an answer.

use piecewise_engine::query::Inputs;
use piecewise_engine::views::learn::exercises::{Exercise, ExerciseSet, MarkingQuery};
use piecewise_engine::views::learn::state::LearnAction;
use web_sys::Element;
use yew::prelude::*;

use super::Store;
use super::blanks::{blank, read, write};
use super::typeset::feedback;
use crate::app::answer::use_answer;
use crate::app::callback::Filter;
use crate::app::components::{Part, Scroller, failure_notice, set, set_value};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub set: ExerciseSet,
    pub index: usize,
    pub exercise: Exercise,
}

#[piecewise_macros::component]
pub fn ExerciseForm(
    &Props {
        ref store,
        set: chosen,
        index,
        ref exercise,
    }: &Props,
) -> Html {
    let (blanks, is_checked) = store.own.work.answers(index);
    let node = use_node_ref();
    use_effect_with((node.clone(), blanks.clone()), |(node, blanks)| {
        node.cast::<Element>()
            .iter()
            .for_each(|form| write(form, blanks));
    });
    let form = node.clone();
    let answer = store.own.send.when(move |is_checked| {
        Some(LearnAction::Answer {
            exercise: index,
            blanks: read(&form.cast()?),
            is_checked,
        })
    });
    let onsubmit = answer.reform(|event: SubmitEvent| {
        event.prevent_default();
        true
    });
    // A link may have fewer answers than there are blanks.
    let mut answers = if is_checked { blanks } else { Vec::new() };
    answers.resize(exercise.blanks.len(), String::new());
    let marking = use_answer(
        Inputs::default(),
        MarkingQuery {
            set: chosen,
            index,
            answers,
        },
    );
    let response = marking.current().filter(|_| is_checked).map(|marking| {
        let (Ok(reason) | Err(reason)) = marking;
        (Some(marking.is_ok()), set(reason))
    });
    html! {
        <Part title={say!("{}. {}", index + 1, &exercise.title)}>
            <form
                ref={node}
                class="task"
                data-testid="exercise"
                {onsubmit}
                oninput={answer.reform(|_| false)}
            >
                <p>{ set(&exercise.question) }</p>
                if !exercise.figure.is_empty() {
                    { figure(exercise) }
                }
                <div
                    class="blanks"
                >
                    for one in &exercise.blanks {
                        { blank(set(&one.label), &one.entry) }
                    }
                    <button>{ "Check" }</button>
                </div>
                { feedback(response) }
                { failure_notice(&marking.status) }
            </form>
        </Part>
    }
}

fn figure(exercise: &Exercise) -> Html {
    html! {
        <Scroller label={exercise.title.clone()}>
            <table class="figure">
                for (heading, cells) in &exercise.figure {
                    <tr>
                        <th scope="row">{ set(heading) }</th>
                        for cell in cells {
                            <td>{ set_value(cell) }</td>
                        }
                    </tr>
                }
            </table>
        </Scroller>
    }
}
