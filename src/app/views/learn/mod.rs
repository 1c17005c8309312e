//! The `learn` view: what does all this mean, and can I do it myself?
//!
//! A lesson is read as an `article`, or presented as a `deck` of slides.

mod article;
mod blanks;
mod deck;
mod exercise;
mod lesson_slide;
mod lesson_state;
mod pages;
mod prediction;
mod slide;
mod slide_figure;
mod typeset;
mod worksheet;

use std::rc::Rc;

use piecewise_engine::query::Inputs;
use piecewise_engine::views::learn::course::LessonsQuery;
use piecewise_input::text::Text;
use yew::prelude::*;

use super::Page;
use crate::app::answer::use_answer;
use crate::app::browser::scroll;
use crate::app::browser::size::{NARROWEST_PROJECTOR, use_window_extent};
use crate::app::components::{Notice, failure_notice};
use crate::app::site_file::use_site_file;
use crate::app::store::{self, ViewStore};
use article::Article;
use deck::Deck;
use pages::Pages;
use worksheet::Worksheet;

pub type State = piecewise_engine::views::learn::state::LearnState;
type Store = ViewStore<State>;
type StoreProps = store::StoreProps<Store>;

impl Page for State {
    type Body = LearnView;
    type Export = super::NoExport<Self>;
}

#[piecewise_macros::component]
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

#[piecewise_macros::component]
fn Lessons(Props { store, text }: &Props) -> Html {
    let answer = use_answer(
        Inputs {
            texts: vec![text.clone()],
            ..Inputs::default()
        },
        LessonsQuery,
    );
    let pages = Pages::new(
        answer.latest.clone().unwrap_or_default(),
        store.own.lesson.as_deref(),
    );
    let is_deck = use_window_extent().width >= NARROWEST_PROJECTOR && store.display.presenting;
    // Each new page starts at its title.
    let visited = use_mut_ref(|| false);
    use_effect_with(store.own.lesson.clone(), move |_| {
        if visited.replace(true) {
            scroll::focus(".lesson > h2");
            scroll::to_top();
        }
    });

    if answer.status.failure.is_none() && answer.latest.is_none() {
        return Html::default();
    }
    html! {
        <>
            <div class="course-notices">
                { failure_notice(&answer.status) }
                if pages.is_lost && answer.latest.is_some() {
                    <Notice is_error=true>
                        <p>{ "This link names a lesson that is not here. This is the first." }</p>
                    </Notice>
                }
            </div>
            if is_deck {
                <Deck {store} {pages} />
            } else {
                { pages.contents(store) }
                if let Some(lesson) = pages.lessons.get(pages.current) {
                    <Article
                        key={lesson.id.clone()}
                        {store}
                        lesson={Rc::new(lesson.clone())}
                        onward={pages.onward(store)}
                    />
                } else {
                    <Worksheet {store} />
                }
            }
        </>
    }
}
