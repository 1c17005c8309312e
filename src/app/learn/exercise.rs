//! One exercise, with its blanks and the response to an answer.

use std::rc::Rc;

use js_sys::Reflect;
use web_sys::Element;
use yew::prelude::*;

use super::{feedback, set, set_value};
use crate::app::answer::use_errand;
use crate::app::callback::Setter;
use crate::app::components::{part, scroller, trouble};
use crate::app::prose::{element, group, paragraph};
use crate::shown::Inputs;
use crate::shown::learn::exercises::{Entry, Exercise, Marking, Set, Submit};
use crate::shown::learn::sentence::{Sentence, Value};

/// A labelled control whose content the browser keeps until its form is sent.
pub fn blank(label: Html, entry: &Entry) -> Html {
    let control = match entry {
        Entry::Choice(choices) => {
            let option = |choice: &str| element("option", "", choice.into());
            html! { <select class="entry"><option selected=true>{ "Choose…" }</option>{ for choices.iter().map(|choice| option(choice)) }</select> }
        }
        _ => {
            let (class, inputmode) =
                if *entry == Entry::Word { ("entry letters", "text") } else { ("entry", "numeric") };
            html! { <input {class} {inputmode} dir="ltr" autocapitalize="characters" autocomplete="off" autocorrect="off" spellcheck="false" /> }
        }
    };
    element("label", "", say!("{} {}", label, control))
}

/// Takes over the sending of a form, and reads its blanks.
pub fn answers(event: &SubmitEvent) -> Vec<String> {
    event.prevent_default();
    let Ok(blanks) = event.target_unchecked_into::<Element>().query_selector_all(".entry") else { return Vec::new() };
    let read = |index: u32| Reflect::get(&blanks.get(index)?.into(), &"value".into()).ok()?.as_string();
    (0..blanks.length()).filter_map(read).collect()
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
    let errand = use_errand::<Submit>(
        Inputs { texts: Vec::new(), options: Default::default() },
        marking.callback().reform(Some),
    );
    let onsubmit = errand.ask.reform(move |event: SubmitEvent| Submit { set: chosen, index, answers: answers(&event) });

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
        <form class="task" data-testid="exercise" {onsubmit} oninput={marking.callback().reform(|_| None)}>
            { paragraph(set(&exercise.question)) }
            { figure }
            { group("blanks", blanks.chain([html! { <button>{ "Check" }</button> }])) }
            { feedback(response) }
            { trouble(&errand.status) }
        </form>
    };
    part(say!("{}. {}", index + 1, &exercise.title), Html::default(), form)
}
