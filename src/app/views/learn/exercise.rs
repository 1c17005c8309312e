//! One exercise, with its blanks and the response to an answer.

use piecewise_engine::query::Inputs;
use piecewise_engine::sentence::{Sentence, Value};
use piecewise_engine::views::learn::course::OwnExercise;
use piecewise_engine::views::learn::exercises::{Exercise, MarkingQuery, TaskName};
use piecewise_engine::views::learn::phrases::Phrases;
use piecewise_engine::views::learn::state::{self, LearnAction};
use web_sys::Element;
use yew::prelude::*;

use super::blanks::{blank, read, write};
use super::typeset::{feedback, prose};
use super::{Store, use_lessons};
use crate::app::answer::use_answer;
use crate::app::callback::Filter;
use crate::app::components::{Part, Scroller, answered, failure_notice, set, set_value};
use crate::app::site_file::use_site_file;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub task: TaskName,
    pub index: usize,
    pub exercise: Exercise,
    /// It takes the place of the exercise's own question.
    #[prop_or_default]
    pub wording: Option<Html>,
    #[prop_or_default]
    pub phrases: Phrases,
    /// It links to the lesson that it needs, for which a slide has no room.
    #[prop_or_default]
    pub has_link: bool,
}

#[piecewise_macros::component]
pub fn ExerciseForm(
    &Props {
        ref store,
        ref task,
        index,
        ref exercise,
        ref wording,
        ref phrases,
        has_link,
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
            task: task.clone(),
            answers,
        },
    );
    let response = marking.current().filter(|_| is_checked).map(|marking| {
        let (Ok(reason) | Err(reason)) = marking;
        (Some(marking.is_ok()), in_english(set(reason)))
    });
    let label = |label: &Sentence| match label.values.is_empty() {
        true => phrases.say(&label.template).into(),
        false => set(label),
    };
    let margin = html! {
        if has_link && !store.display.embedded {
            <NeededLesson {store} task={task.clone()} />
        }
    };
    html! {
        <Part title={say!("{}. {}", index + 1, phrases.say(&exercise.title))} {margin}>
            <form
                ref={node}
                class="task"
                data-testid="exercise"
                {onsubmit}
                oninput={answer.reform(|_| false)}
            >
                <p>{ wording.clone().unwrap_or_else(|| in_english(set(&exercise.question))) }</p>
                if !exercise.figure.is_empty() {
                    { figure(exercise) }
                }
                <div
                    class="blanks"
                >
                    for one in &exercise.blanks {
                        { blank(label(&one.label), &one.entry, phrases) }
                    }
                    <button>{ phrases.say("Check") }</button>
                </div>
                { feedback(phrases, response) }
                { failure_notice(&marking.status) }
            </form>
        </Part>
    }
}

/// An exercise of a lesson. `values` are those of the facts in its wording.
pub fn own_exercise(
    store: &Store,
    own: &OwnExercise,
    values: &[Value],
    phrases: &Phrases,
    has_link: bool,
) -> Html {
    html! {
        <>
            <ExerciseForm
                {store}
                task={own.task.clone()}
                index={own.index}
                exercise={own.posed.clone()}
                wording={own.wording.as_ref().map(|wording| prose(wording, values))}
                phrases={phrases.clone()}
                {has_link}
            />
            if store.display.in_handout && store.own.handout.has_answers {
                <PrintedAnswer {store} task={own.task.clone()} />
            }
        </>
    }
}

pub fn an_answer(key: &Sentence) -> Html {
    html! {
        <p class="callout prediction" lang="en">
            <span>
                <b>{ "An answer." }</b>
                { " " }
                { set(key) }
            </span>
        </p>
    }
}

#[derive(PartialEq, Properties)]
struct TaskProps {
    store: Store,
    task: TaskName,
}

#[piecewise_macros::component]
fn PrintedAnswer(TaskProps { task, .. }: &TaskProps) -> Html {
    answered(&use_answer(Inputs::default(), task.clone()), an_answer)
}

/// A site with lessons of its own may not have it.
#[piecewise_macros::component]
fn NeededLesson(TaskProps { store, task }: &TaskProps) -> Html {
    let site = use_site_file("lessons.txt").unwrap_or_else(|_| "".into());
    let lessons = use_lessons(&site, true).latest.unwrap_or_default();
    html! {
        if let Some(lesson) = lessons.iter().find(|lesson| lesson.id == task.lesson()) {
            <p class="aside" lang="en">
                { "It needs the lesson " }
                { store.link(&lesson.title, state::open(&lesson.id), false) }
                { "." }
            </p>
        }
    }
}

fn in_english(sentence: Html) -> Html {
    html! {
        <span lang="en">{ sentence }</span>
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
