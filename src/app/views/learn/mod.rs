//! The `learn` view: what does all this mean, and can I do it myself?
//!
//! A lesson is read as an `article`, presented as a `deck` of slides, or written in the `editor`. It comes from the
//! site's file, or from the link.

mod article;
mod blanks;
mod deck;
mod drafts;
mod editor;
mod exercise;
mod handout;
mod lesson_slide;
mod lesson_state;
mod pages;
mod prediction;
mod slide;
mod slide_figure;
mod typeset;
mod worksheet;

use piecewise_engine::query::Inputs;
use piecewise_engine::views::learn::course::{CourseQuery, Lesson, LessonsQuery};
use piecewise_input::text::Text;
use yew::prelude::*;

use super::Page;
use crate::app::answer::{Answer, use_answer};
use crate::app::browser::print::use_printing;
use crate::app::browser::scroll;
use crate::app::browser::size::use_window_extent;
use crate::app::components::{Menu, Notice, failure_notice};
use crate::app::site_file::use_site_file;
use crate::app::store::{self, ViewStore};
use article::Article;
use deck::Deck;
use editor::Editor;
pub use editor::add_slide_button;
use handout::HandoutPages;
use pages::Pages;
use piecewise_engine::screen::Handover;
use piecewise_engine::views::learn::state::{Form, LearnAction, SOURCE};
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
    let source = store.text(SOURCE);
    html! {
        if store.own.is_editing && (source.is_empty() || !store.display.presenting) {
            <Editor {store} />
        } else if source.is_empty() {
            <SiteLessons {store} />
        } else {
            <Lessons {store} text={source.clone()} is_of_site=false />
        }
    }
}

#[piecewise_macros::component]
fn SiteLessons(StoreProps { store }: &StoreProps) -> Html {
    match use_site_file("lessons.txt") {
        Ok(text) => html! {
            <Lessons {store} {text} is_of_site=true />
        },
        Err(instead) => instead,
    }
}

#[hook]
fn use_lessons(text: &Text, is_of_site: bool) -> Answer<Vec<Lesson>> {
    use_answer(
        Inputs {
            texts: vec![text.clone()],
            ..Inputs::default()
        },
        LessonsQuery { is_of_site },
    )
}

/// Says whose words these are, since anyone can write a link.
fn origin(store: &Store) -> Html {
    html! {
        <p class="lesson-origin aside" data-testid="lesson-origin">
            { "This lesson comes from the author of its link, not from this site. " }
            if !store.display.embedded {
                { store.own_link("Edit", LearnAction::Write(true), false) }
                { " · " }
                { store.link("The site’s lessons", Handover::new(store.descriptor, String::new()), false) }
            }
        </p>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    store: Store,
    text: Text,
    is_of_site: bool,
}

#[piecewise_macros::component]
fn Lessons(
    &Props {
        ref store,
        ref text,
        is_of_site,
    }: &Props,
) -> Html {
    let answer = use_answer(
        Inputs {
            texts: vec![text.clone()],
            ..Inputs::default()
        },
        CourseQuery { is_of_site },
    );
    let pages = Pages::new(
        answer.latest.clone().unwrap_or_default(),
        store.own.lesson.as_deref(),
        is_of_site,
    );
    let is_phone = use_window_extent().is_phone();
    let is_deck = !is_phone && store.display.presenting;
    // The worksheet prints as it stands, with its key if that is open.
    let is_printed = use_printing() && (is_deck || pages.current < pages.lessons.len());
    let form = store.own.handout.form.or(is_printed.then_some(if is_deck {
        Form::Slides
    } else {
        Form::Article
    }));
    // Each new page starts at its title.
    let visited = use_mut_ref(|| false);
    use_effect_with(store.own.lesson.clone(), move |_| {
        if visited.replace(true) {
            scroll::focus(".lesson > h2");
            scroll::to_top();
        }
    });

    let is_refused = answer.status.failure.is_some() && !is_of_site;
    if !answer.status.current && (answer.status.failure.is_none() || is_refused) {
        return html! {
            <>{ failure_notice(&answer.status) }{ is_refused.then(|| origin(store)) }</>
        };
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
            if let Some(form) = form {
                <HandoutPages {store} {pages} {form} />
            } else if is_deck {
                <Deck {store} {pages} />
            } else {
                if !is_of_site {
                    { origin(store) }
                }
                <div
                    class="course"
                >
                    if pages.count() > 1 && is_phone {
                        <Menu label={pages.title(pages.current)}>{ pages.contents(store) }</Menu>
                    } else if pages.count() > 1 {
                        { pages.contents(store) }
                    }
                    if let Some(lesson) = pages.lessons.get(pages.current) {
                        <Article key={lesson.id.clone()} {store} pages={pages.clone()} />
                    } else {
                        <Worksheet {store} />
                    }
                </div>
            }
        </>
    }
}
