//! One exercise, with its blanks and the response to an answer.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::blanks::{answers, blank, read, write};
use super::{feedback, set, set_value};
use crate::app::answer::use_errand;
use crate::app::callback::Setter;
use crate::app::components::{part, scroller, trouble};
use crate::app::prose::{element, group, paragraph};
use crate::shown::Inputs;
use crate::shown::learn::exercises::{Exercise, Marking, Set, Submit};
use crate::shown::learn::sentence::{Sentence, Value};

thread_local! {
    /// What was typed into each exercise, so that it outlives a look at a lesson.
    static DRAFTS: RefCell<Vec<(Set, usize, Vec<String>)>> = const { RefCell::new(Vec::new()) };
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub set: Set,
    pub index: usize,
    pub exercise: Exercise,
}

#[component]
pub fn Task(&Props { set: chosen, index, ref exercise }: &Props) -> Html {
    let marking = use_state(|| None::<Rc<Marking>>);
    let errand = use_errand::<Submit>(Inputs::default(), marking.callback().reform(Some));
    let onsubmit = errand.ask.reform(move |event: SubmitEvent| Submit { set: chosen, index, answers: answers(&event) });

    let node = use_node_ref();
    let form = node.clone();
    use_effect_with((), move |()| {
        let form: Option<Element> = form.cast();
        let kept = DRAFTS.with_borrow_mut(|drafts| {
            Some(drafts.remove(drafts.iter().position(|draft| draft.0 == chosen && draft.1 == index)?))
        });
        form.iter().zip(kept).for_each(|(form, draft)| write(form, &draft.2));
        move || DRAFTS.with_borrow_mut(|drafts| drafts.extend(form.map(|form| (chosen, index, read(&form)))))
    });

    let row = |(heading, cells): &(Sentence, Vec<Value>)| {
        html! { <tr><th scope="row">{ set(heading) }</th>{ for cells.iter().map(|cell| element("td", "", set_value(cell))) }</tr> }
    };
    let figure = (!exercise.figure.is_empty())
        .then(|| scroller(&exercise.title, element("table", "figure", exercise.figure.iter().map(row).collect())));
    let blanks = exercise.blanks.iter().map(|one| blank(set(&one.label), &one.entry));
    let response = marking.as_deref().map(|marking| {
        let (Ok(reason) | Err(reason)) = marking;
        (Some(marking.is_ok()), set(reason))
    });
    let form = html! {
        <form ref={node} class="task" data-testid="exercise" {onsubmit} oninput={marking.callback().reform(|_| None)}>
            { paragraph(set(&exercise.question)) }
            { figure }
            { group("blanks", blanks.chain([html! { <button>{ "Check" }</button> }])) }
            { feedback(response) }
            { trouble(&errand.status) }
        </form>
    };
    part(say!("{}. {}", index + 1, &exercise.title), Html::default(), form)
}
