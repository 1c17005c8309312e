//! A lesson as an article that a student reads, as far as its first open question. On paper it goes on with the
//! next slide.

use piecewise_engine::screen::PageAction;
use piecewise_engine::state::Event;
use piecewise_engine::views::learn::course::{Lesson, LessonItem};
use piecewise_engine::views::learn::phrases::PRACTICE;
use piecewise_engine::views::learn::state::{Form, LearnAction};
use piecewise_engine::views::parts::ViewPart;
use yew::prelude::*;

use super::exercise::own_exercise;
use super::handout::print_button;
use super::lesson_state::{use_facts, use_own_store};
use super::pages::Pages;
use super::prediction::{Prediction, Question};
use super::slide_figure::needed_for_question;
use super::typeset::{heading, mistakes, paragraph, prose};
use super::{State, Store};
use crate::app::browser::scroll::use_opening_on;
use crate::app::components::failure_notice;
use crate::app::tools::permalink::CopyLink;
use crate::app::views::parts::{fixed_inputs, view_part};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// Their current page is a lesson.
    pub pages: Pages,
    /// Of the first slide to show.
    #[prop_or_default]
    pub index: usize,
}

#[piecewise_macros::component]
pub fn Article(Props { store, pages, .. }: &Props) -> Html {
    let lesson = &pages.lessons[pages.current];
    let own = use_own_store(store, lesson, None);
    let linked = store
        .own
        .slide
        .filter(|_| !store.display.in_handout)
        .map(|slide| format!("[data-slide='{slide}']"));
    use_opening_on(linked.clone());
    let mut items = lesson.slides.iter().flat_map(|slide| &slide.items);
    let is_homework = items.any(|item| {
        matches!(item, LessonItem::Exercise(_)) || (item.is_question() && !pages.is_of_site)
    });
    let hand_in = vec![
        Event::own::<State>(LearnAction::CheckAll),
        PageAction::Embed(false).into(),
    ];
    html! {
        <div
            class={classes!("lesson", linked.map(|_| "opens-on-a-part"), lesson.is_tour.then_some("tour"))}
            lang={lesson.phrases.language.clone()}
        >
            { print_button(store, lesson.phrases.say("Print"), Form::Article, false) }
            { heading(lesson.title.as_str().into()) }
            { own.notice() }
            <Sections {store} pages={pages.clone()} />
            if is_homework {
                <div class="hand-in">
                    <CopyLink
                        {store}
                        label={lesson.phrases.say("Copy my answers")}
                        after={hand_in}
                    />
                    <p class="aside">{ lesson.phrases.say(PRACTICE) }</p>
                </div>
            }
            <div
                class="buttons lesson-end"
            >
                if pages.is_of_site {
                    { own.open_in_view(store) }
                }
                if store.own.work.is_edited(&own.target) {
                    { own.restore_button(store, lesson.phrases.say("Restore")) }
                }
                { pages.onward(store) }
            </div>
        </div>
    }
}

/// On a wide screen a figure stands beside its text, unless it has columns of its own.
fn figure_class(part: ViewPart) -> &'static str {
    use ViewPart::*;
    match part {
        _ if part.is_input() => "lesson-figure",
        Blocks | Decision | Search | ClassMap | Subwords => "lesson-figure",
        _ => "lesson-figure beside-text",
    }
}

/// The questions of the slides before this index.
fn questions_before(lesson: &Lesson, index: usize) -> usize {
    lesson
        .slides
        .iter()
        .take(index)
        .filter(|slide| slide.has_question())
        .count()
}

/// How many questions have been answered: as many as the step says, or else as a presenter had on the linked slide.
fn answered(store: &Store, lesson: &Lesson) -> usize {
    let learn = &store.own;
    let slides_done = learn
        .slide
        .unwrap_or(1)
        .saturating_sub(usize::from(learn.press.unwrap_or(0) == 0));
    store
        .position
        .step
        .unwrap_or(questions_before(lesson, slides_done))
}

/// The slide at `index`, and those after it unless its question is open. Only its own facts say whether it has one.
#[piecewise_macros::component]
fn Sections(
    &Props {
        ref store,
        ref pages,
        index,
    }: &Props,
) -> Html {
    let lesson = &pages.lessons[pages.current];
    let slide = &lesson.slides[index];
    let of_slide = use_own_store(store, lesson, Some(slide));
    let facts = use_facts(&of_slide, slide);
    let status = &facts.0.status;
    if facts.0.latest.is_none() && status.failure.is_none() {
        return Html::default();
    }

    let number = questions_before(lesson, index + 1);
    let (mut nodes, mut is_open) = (Vec::new(), false);
    for (place, item) in slide.items.iter().enumerate() {
        // An item that is left out keeps its place, so that the fields after it keep theirs.
        nodes.push(match (item, facts.of(place, item)) {
            (&(LessonItem::Show(part) | LessonItem::Play(part)), _) => html! {
                <div class={figure_class(part)}>
                    { view_part(&of_slide.figure(store, index + 1, place), part) }
                </div>
            },
            (LessonItem::Text(text), Some(values)) => paragraph(text, values, None),
            (LessonItem::Exercise(own), Some(values)) => {
                own_exercise(store, own, values, &lesson.phrases, true)
            }
            (LessonItem::Predict(text, kind), Some(values)) => {
                is_open = number > answered(store, lesson);
                let (target, asked) = (of_slide.item(index + 1, place), values.to_vec());
                let guess = store.own.work.guess(&target, values);
                let on_answer = store
                    .own
                    .on(move |guess: Option<String>| LearnAction::Predict {
                        target: target.clone(),
                        question: asked.clone(),
                        answered: number - usize::from(guess.is_none()),
                        guess: guess.filter(|guess| !guess.is_empty()),
                    });
                let (text, kind, phrases) = (text.clone(), kind.clone(), lesson.phrases.clone());
                let question = Question {
                    text,
                    kind,
                    values: values.into(),
                    phrases,
                };
                // The browser's own Print keeps a student's guess.
                if store.display.in_handout && (is_open || store.own.handout.form.is_some()) {
                    question.presented(is_open)
                } else {
                    html! {
                        <Prediction
                            store={&of_slide.store}
                            {question}
                            {is_open}
                            {guess}
                            {on_answer}
                        />
                    }
                }
            }
            (_, None) => Html::default(),
        });
        if is_open {
            let figure = slide.items[place..].iter().find_map(LessonItem::figure);
            nodes.extend(figure.and_then(|part| {
                let blank = needed_for_question(&of_slide.store, part)?;
                Some(html! {
                    <div class={figure_class(part)}>{ blank }</div>
                })
            }));
            break;
        }
    }
    // Yew matches children from the end, so a list of constant length keeps each item's elements, and the focus.
    nodes.resize(slide.items.len() + 1, Html::default());
    let title = slide.title.as_ref().filter(|_| !slide.is_continued);

    let later = &lesson.slides[index + 1..];
    html! {
        <>
            <div
                class={(!status.current).then_some("unfinished")}
                data-slide={(index + 1).to_string()}
                tabindex="-1"
            >
                if let Some(title) = title {
                    <h3>{ prose(title, &[]) }</h3>
                }
                if !slide.named.is_empty() {
                    { fixed_inputs(&of_slide.store, &slide.named) }
                }
                if slide.setting.as_ref().is_some_and(|setting| setting.slide == index + 1) {
                    { of_slide.notice() }
                }
                { mistakes(pages.place_of_mistakes(), &slide.mistakes) }
                { failure_notice(status) }
                { for nodes }
            </div>
            if is_open && !store.display.in_handout {
                { mistakes(pages.place_of_mistakes(), later.iter().flat_map(|slide| &slide.mistakes)) }
            } else if !later.is_empty() {
                <Sections {store} pages={pages.clone()} index={index + 1} />
            }
        </>
    }
}
