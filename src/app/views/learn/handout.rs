//! A lesson or the whole course laid out for paper, as an article or a slide a page.
//!
//! It is a screen of its own, so that its figures can be waited for. The browser's own Print shows it too, for as long
//! as that lasts.

use std::cell::Cell;

use gloo::timers::callback::Interval;
use piecewise_engine::screen::{Action, Display, PageAction};
use piecewise_engine::views::learn::state::{Form, Handout, LearnAction};
use yew::prelude::*;

use super::Store;
use super::article::Article;
use super::deck::{LAST_PRESS, Place, slide_at};
use super::pages::Pages;
use super::worksheet::Worksheet;
use crate::app::answer::use_long_work;
use crate::app::browser::worker;
use crate::app::callback::Setter;
use crate::app::components::inputs::{button_if, checkbox, select};
use crate::app::tools::qr_code::{MOST_IN_CODE, QrCode};

const FORMS: [(Form, &str); 2] = [(Form::Article, "an article"), (Form::Slides, "slides")];
/// An answer often leads to another query, so the workers must be found idle twice, this far apart.
const WAIT_MS: u32 = 150;
/// In characters. Nobody would type a longer link from paper.
const LONGEST_PRINTED_LINK: usize = 120;

/// The button that opens a handout.
pub fn print_button(store: &Store, label: String, form: Form, has_answers: bool) -> Html {
    let handout = Handout {
        form: Some(form),
        is_whole_course: false,
        has_answers,
    };
    html! {
        if !store.display.embedded && !store.display.in_handout {
            { store.own.button(label, LearnAction::Print(handout)) }
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    pub pages: Pages,
    pub form: Form,
}

#[piecewise_macros::component]
pub fn HandoutPages(
    &Props {
        ref store,
        ref pages,
        form,
    }: &Props,
) -> Html {
    let is_asked_for = store.own.handout.form.is_some();
    use_long_work(!is_asked_for);
    let page = |current: usize| {
        let pages = Pages {
            current,
            ..pages.clone()
        };
        let store = on_paper(store, &pages, form);
        let slide = |slide: usize| {
            let has_question = pages
                .lessons
                .get(current)
                .is_none_or(|lesson| lesson.slides[slide - 1].has_question());
            let press = if has_question && !store.own.handout.has_answers {
                0
            } else {
                LAST_PRESS
            };
            slide_at(
                &store,
                Place {
                    pages: pages.clone(),
                    slide,
                    press,
                    is_printed: true,
                },
            )
        };
        html! {
            <div key={format!("{current} {form:?}")} class="handout-page">
                if form == Form::Slides {
                    <div class="title-slide">
                        <h2>{ pages.title(current) }</h2>
                        { link(&store) }
                    </div>
                    { for (1..=pages.slides(current)).map(slide) }
                } else {
                    { link(&store) }
                    if current < pages.lessons.len() {
                        <Article store={&store} pages={pages.clone()} />
                    } else {
                        <Worksheet store={&store} />
                    }
                }
            </div>
        }
    };
    let printed = if store.own.handout.is_whole_course {
        pages.first()..pages.count()
    } else {
        pages.current..pages.current + 1
    };
    html! {
        <>
            if is_asked_for {
                <Choices {store} pages={pages.clone()} {form} />
            }
            <div
                class={if form == Form::Slides { "handout of-slides" } else { "handout" }}
            >
                { for printed.map(page) }
            </div>
        </>
    }
}

/// The store of one page, with the work that was left on it. Nothing that it sends is heard.
fn on_paper(store: &Store, pages: &Pages, form: Form) -> Store {
    let mut screen = store.screen();
    let handout = &mut screen.own.handout;
    let is_asked_for = handout.form.is_some();
    // The browser's own Print leaves an article as far as it is answered, and gives a lesson's slides at their ends.
    handout.has_answers = match is_asked_for {
        true => handout.has_answers,
        false => form == Form::Slides && pages.current < pages.lessons.len(),
    };
    handout.has_answers &= !store.display.embedded;
    if is_asked_for {
        screen = screen.after_own(pages.turn(pages.current, 1, 0));
        screen.common.position.step = Some(if screen.own.handout.has_answers {
            usize::MAX
        } else {
            0
        });
    }
    let display = Display {
        in_handout: true,
        ..store.display
    };
    store
        .within(screen.common, display, Callback::noop())
        .with_own(screen.own, Callback::noop())
}

/// The link that a student starts the page from.
fn link(store: &Store) -> Html {
    let opening = [
        PageAction::Open(store.own.afresh(store)),
        PageAction::Present(false),
        PageAction::Embed(false),
    ];
    let address = store.address_after(&opening.map(|action| Action::from(action).into()));
    html! {
        <div class="printed-link aside">
            if let Some(address) = address.filter(|address| address.len() <= MOST_IN_CODE) {
                <QrCode text={address.clone()} />
                <p translate="no">
                    { Some(address).filter(|address| address.len() <= LONGEST_PRINTED_LINK) }
                </p>
            } else {
                <p>{ "This lesson’s link is too long for a QR code." }</p>
            }
        </div>
    }
}

#[piecewise_macros::component]
fn Choices(
    &Props {
        ref store,
        ref pages,
        form,
    }: &Props,
) -> Html {
    let is_waiting = use_state_eq(|| false);
    let set_waiting = is_waiting.callback();
    use_effect_with(*is_waiting, move |&is_waiting| {
        let was_idle = Cell::new(false);
        let print_when_idle = move || {
            if was_idle.replace(worker::is_idle()) && was_idle.take() {
                set_waiting.emit(false);
                drop(gloo::utils::window().print());
            }
        };
        let timer = is_waiting.then(|| Interval::new(WAIT_MS, print_when_idle));
        move || drop(timer)
    });
    let (handout, choose) = (store.own.handout, store.own.on(LearnAction::Print));
    let set_form = choose.reform(move |index: usize| Handout {
        form: Some(FORMS[index].0),
        ..handout
    });
    let set_whole = choose.reform(move |is_whole_course| Handout {
        is_whole_course,
        ..handout
    });
    let set_answers = choose.reform(move |has_answers| Handout {
        has_answers,
        ..handout
    });
    html! {
        <div class="buttons handout-choices">
            { select("As".into(), FORMS.map(|form| form.1.into()).into(), form as usize, set_form) }
            if pages.count() > 1 {
                { checkbox("The whole course", handout.is_whole_course, set_whole) }
            }
            if !store.display.embedded {
                { checkbox("With answers", handout.has_answers, set_answers) }
            }
            { button_if("Print", (!*is_waiting).then(|| is_waiting.callback().reform(|_| true))) }
            { store.own.button("Back to the lesson", LearnAction::Print(Handout::default())) }
            <span role="status">{ is_waiting.then_some("Waiting for the figures…") }</span>
        </div>
    }
}
