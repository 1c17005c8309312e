//! The `learn` view: what does all this mean, and can I do it myself?

mod blanks;
mod exercise;
mod lesson;
mod lesson_state;
mod pages;
mod prediction;
mod typeset;
mod view_part;
mod worksheet;

use std::rc::Rc;

use piecewise_engine::queries::Inputs;
use piecewise_engine::queries::learn::course::LessonsQuery;
use piecewise_engine::text::Text;
use yew::prelude::*;

use super::answer::use_answer;
use super::components::{Notice, failure_notice};
use super::site_file::use_site_file;
use super::store::{Store, StoreProps};
use lesson::LessonPage;
use pages::{Pages, use_turning};
pub use typeset::set;
use worksheet::Worksheet;

#[component]
pub fn LearnView(StoreProps { store }: &StoreProps) -> Html {
    let text = use_site_file("lessons.txt");
    text.map_or_else(
        |instead| instead,
        |text| {
            html! {
                <Lessons {store} {text} />
            }
        },
    )
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    text: Text,
}

#[component]
fn Lessons(Props { store, text }: &Props) -> Html {
    let answer = use_answer(
        Inputs {
            texts: vec![text.clone()],
            ..Inputs::default()
        },
        LessonsQuery,
    );
    let lessons = answer.latest.clone().unwrap_or_default();
    let pages = Pages::new(&lessons, store.views.learn.lesson.as_deref());
    use_turning(store.clone(), pages.neighbours());

    if answer.status.failure.is_none() && answer.latest.is_none() {
        return Html::default();
    }
    html! {
        <>
            { failure_notice(&answer.status) }
            if pages.is_lost && answer.latest.is_some() {
                <Notice is_error=true>
                    <p>{ "This link names a lesson that is not here. This is the first." }</p>
                </Notice>
            }
            { pages.contents(store) }
            if let Some(lesson) = lessons.get(pages.current) {
                <LessonPage
                    key={lesson.id.clone()}
                    {store}
                    lesson={Rc::new(lesson.clone())}
                    onward={pages.onward(store)}
                />
            } else {
                <Worksheet {store} />
            }
        </>
    }
}
