//! One exercise, with its blanks and the response to an answer.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::blanks::{answers, blank, read, write};
use super::typeset::feedback;
use crate::app::answer::use_on_demand;
use crate::app::callback::Setter;
use crate::app::components::{Part, Scroller, failure_notice};
use crate::app::components::{set, set_value};
use piecewise_engine::query::Inputs;
use piecewise_engine::views::learn::exercises::{Exercise, ExerciseSet, Marking, MarkingQuery};

thread_local! {
    /// What was typed into each exercise, so that it outlives a look at a lesson.
    static DRAFTS: RefCell<Vec<(ExerciseSet, usize, Vec<String>)>> = const { RefCell::new(Vec::new()) };
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub set: ExerciseSet,
    pub index: usize,
    pub exercise: Exercise,
}

#[piecewise_macros::component]
pub fn ExerciseForm(
    &Props {
        set: chosen,
        index,
        ref exercise,
    }: &Props,
) -> Html {
    let marking = use_state(|| None::<Rc<Marking>>);
    let request = use_on_demand::<MarkingQuery>(Inputs::default(), marking.callback().reform(Some));
    let onsubmit = request.ask.reform(move |event: SubmitEvent| MarkingQuery {
        set: chosen,
        index,
        answers: answers(&event),
    });

    let node = use_draft(chosen, index);

    let response = marking.as_deref().map(|marking| {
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
                oninput={marking.callback().reform(|_| None)}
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
                { failure_notice(&request.status) }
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

/// A form that gets back what was typed into it before.
#[hook]
fn use_draft(chosen: ExerciseSet, index: usize) -> NodeRef {
    let node = use_node_ref();
    let form = node.clone();
    use_effect_with((), move |()| {
        let form: Option<Element> = form.cast();
        let kept = DRAFTS.with_borrow_mut(|drafts| {
            Some(
                drafts.remove(
                    drafts
                        .iter()
                        .position(|draft| draft.0 == chosen && draft.1 == index)?,
                ),
            )
        });
        form.iter()
            .zip(kept)
            .for_each(|(form, draft)| write(form, &draft.2));
        move || {
            DRAFTS.with_borrow_mut(|drafts| {
                drafts.extend(form.map(|form| (chosen, index, read(&form))))
            })
        }
    });
    node
}
