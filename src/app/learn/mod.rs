//! The `learn` view: what does all this mean, and can I do it myself?

mod blanks;
mod exercise;
mod exhibit;
mod lesson;
mod prediction;
mod worksheet;

use std::rc::Rc;

use yew::prelude::*;

use super::answer::use_answer;
use super::browser::keys::use_shortcuts;
use super::browser::scroll;
use super::components::{block, notice, trouble};
use super::prose::{self, element, group, number, paragraph, word};
use super::site_file::use_site_file;
use super::store::{Store, StoreProps};
use crate::shown::Inputs;
use crate::shown::learn::course::{Course, EXERCISES};
use crate::shown::learn::sentence::{Sentence, Value};
use crate::state::Action;
use crate::text::Text;
use lesson::LessonPage;
use worksheet::Worksheet;

#[component]
pub fn LearnView(StoreProps { store }: &StoreProps) -> Html {
    use_site_file("lessons.txt")
        .map_or_else(|instead| instead, |text| html! { <Lessons store={store.clone()} {text} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    text: Text,
}

#[component]
fn Lessons(Props { store, text }: &Props) -> Html {
    let answer = use_answer(Inputs { texts: vec![text.clone()], options: Default::default() }, Course);
    let lessons = answer.latest.clone().unwrap_or_default();
    let pages: Vec<(&str, &str)> =
        lessons.iter().map(|lesson| (&*lesson.id, &*lesson.title)).chain([(EXERCISES, "Exercises")]).collect();
    let found = store.lesson.as_deref().map_or(Some(0), |name| pages.iter().position(|page| page.0 == name));
    let index = found.unwrap_or(0);
    let open = |index: usize| pages.get(index).map(|page| Action::Study(page.0.into()));

    let (send, back, on) =
        (store.send.clone(), open(index.wrapping_sub(1)), open(index + 1).filter(|_| store.presenting));
    let is_presenting = store.presenting;
    use_shortcuts(Callback::from(move |key: String| {
        // A presenter turns the page only when there is nothing left on it to show.
        let is_done = |control: &str| scroll::find(control).is_none();
        let turn = match key.as_str() {
            "PageDown" if scroll::is_reached("main") && is_done(".question-open, [data-testid=step-next]:enabled") => {
                on.clone()
            }
            "PageUp" if is_presenting && scroll::is_at_top() && is_done("[data-testid=step-back]:enabled") => {
                back.clone()
            }
            _ => None,
        };
        turn.map(|action| send.emit(action)).is_some()
    }));
    let visited = use_mut_ref(|| false);
    use_effect_with(store.lesson.clone(), move |_| {
        if visited.replace(true) {
            scroll::focus(".lesson > h2");
            scroll::to_top();
        }
    });
    if answer.status.failure.is_none() && answer.latest.is_none() {
        return Html::default();
    }

    let entry = |(at, &(id, title)): (usize, &(&str, &str))| {
        let label =
            if id == EXERCISES { title.into() } else { say!("{}{}", at + 1, element("span", "", say!(" {}", title))) };
        store.link(label, Action::Study(id.into()), at == index)
    };
    let onward = open(index + 1).map(|next| store.link(say!("Next: {} →", pages[index + 1].1), next, false));
    let page = match lessons.get(index) {
        Some(lesson) => {
            html! { <LessonPage key={lesson.id.clone()} store={store.clone()} lesson={Rc::new(lesson.clone())} {onward} /> }
        }
        None => html! { <Worksheet store={store.clone()} /> },
    };
    let lost = found.is_none() && answer.latest.is_some();
    let parts = [
        trouble(&answer.status),
        if lost {
            notice(paragraph("This link names a lesson that is not here. This is the first.".into()), true, None)
        } else {
            Html::default()
        },
        html! { <nav class="contents" aria-label="Lessons">{ for pages.iter().enumerate().map(entry) }</nav> },
        page,
    ];
    group("", parts)
}

/// A page's title, which takes the focus when the page is turned.
fn heading(title: Html) -> Html {
    html! { <h2 tabindex="-1">{ title }</h2> }
}

fn set_value(value: &Value) -> Html {
    match value {
        Value::Plain(text) => text.into(),
        Value::Number(digits) => number(digits).into(),
        Value::Word(letters) => word(letters),
        Value::Block(letter, length) => block(usize::from(letter == "B"), letter, &length.to_string(), Classes::new()),
    }
}

fn set(sentence: &Sentence) -> Html {
    prose::render(&sentence.template, sentence.values.iter().map(set_value).collect())
}

/// The response to an answer, if there has been one: whether it was right, and what to add.
fn feedback(response: Option<(Option<bool>, Html)>) -> Html {
    let content = response.map(|(is_right, reason)| match is_right {
        Some(true) => say!("{} {}", element("b", "right", "✓ Right.".into()), reason),
        Some(false) => say!("{} {}", element("b", "wrong", "✗ Not so.".into()), reason),
        None => reason,
    });
    html! { <p class="feedback" role="status" tabindex="-1" data-testid="feedback">{ content }</p> }
}
