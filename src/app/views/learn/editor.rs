//! The editor: a lesson's text, beside its mistakes and the slide that the caret is in.

use gloo::utils::document;
use js_sys::JsString;
use piecewise_engine::screen::{Action, PageAction};
use piecewise_engine::state::{self, Event as StateEvent};
use piecewise_engine::views::learn::course::{LONGEST_TEXT, Lesson, too_long};
use piecewise_engine::views::learn::state::{LearnAction, SOURCE, edit};
use piecewise_engine::views::learn::templates::{self, EXAMPLE};
use piecewise_engine::views::learn::words::slide_of;
use piecewise_input::display::clip;
use piecewise_input::text::Text;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, HtmlDocument, HtmlTextAreaElement};
use yew::prelude::*;

use super::deck::{LAST_PRESS, Place};
use super::lesson_slide::LessonSlide;
use super::pages::Pages;
use super::typeset::mistakes;
use super::{State, StoreProps, drafts, use_lessons};
use crate::app::browser::{download, scroll};
use crate::app::callback::{Filter, Setter};
use crate::app::components::inputs::button;
use crate::app::components::{Menu, Notice, close_dialog, failure_notice};
use crate::app::site_file::use_site_file;
use crate::app::store;
use crate::app::tools::choose_file;
use crate::app::tools::permalink::CopyLink;

const ID: &str = "lesson-input";
const UNKEPT: &str = "The browser will not keep this draft beyond this tab. Save it as a file.";
/// In characters, of a draft's title in the menu.
const LONGEST_TITLE: usize = 40;

fn area() -> Option<HtmlTextAreaElement> {
    scroll::find(&format!("#{ID}")).map(JsCast::unchecked_into)
}

/// The text before the caret.
fn before_caret(area: &HtmlTextAreaElement) -> Option<String> {
    let value: JsString = js_sys::Reflect::get(area, &"value".into()).ok()?.into();
    value.slice(0, area.selection_start().ok()??).as_string()
}

/// The lesson and the slide, from 1, that a line is in.
fn place_of_line(lessons: &[Lesson], line: usize) -> (usize, usize) {
    let lesson = lessons
        .iter()
        .rposition(|lesson| lesson.line <= line)
        .unwrap_or(0);
    (
        lesson,
        lessons[lesson]
            .slides
            .iter()
            .rposition(|slide| slide.line <= line)
            .unwrap_or(0)
            + 1,
    )
}

#[piecewise_macros::component]
pub fn Editor(StoreProps { store }: &StoreProps) -> Html {
    let source = store.text(SOURCE);
    let answer = use_lessons(source, false);
    let (caret_line, remark) = (use_state_eq(|| None::<usize>), use_state_eq(String::new));
    let lessons = answer
        .latest
        .clone()
        .filter(|_| !answer.status.is_refused());
    let pages = lessons.map(|lessons| Pages::new(lessons, store.own.lesson.as_deref(), false));
    // The link names the slide on show, which follows the caret.
    let linked = pages.as_ref().map(|pages| {
        (
            pages.current,
            store
                .own
                .slide
                .unwrap_or(1)
                .clamp(1, pages.slides(pages.current)),
        )
    });
    let place = pages
        .as_ref()
        .zip(*caret_line)
        .map(|(pages, line)| place_of_line(&pages.lessons, line))
        .or(linked);
    let moved =
        pages
            .as_ref()
            .zip(place.filter(|_| place != linked))
            .map(|(pages, (lesson, slide))| LearnAction::Preview {
                lesson: (lesson > 0).then(|| pages.name(lesson).into()),
                slide,
            });
    let send = store.own.send.clone();
    use_effect_with(moved, move |moved| {
        moved.iter().for_each(|action| send.emit(action.clone()))
    });

    let (start, is_empty) = (store.own.send.clone(), source.is_empty());
    use_effect_with((), move |()| {
        if is_empty {
            start.emit(LearnAction::Load(
                drafts::all().next().unwrap_or(EXAMPLE.into()).into(),
            ));
        }
    });
    let (set_caret, is_at_end) = (caret_line.setter(), store.own.slide == Some(LAST_PRESS));
    // Writing the value back would move the caret, so the field is written only when the text came from elsewhere.
    use_effect_with(source.clone(), move |source| {
        if let Some(area) = area().filter(|area| area.value() != **source) {
            area.set_value(source);
            // A link to the last slide comes from adding that one, so the text opens at its end.
            area.set_scroll_top(if is_at_end { area.scroll_height() } else { 0 });
            set_caret.set(is_at_end.then_some(usize::MAX));
        }
    });

    let follow = caret_line
        .callback()
        .when(|()| Some(Some(before_caret(&area()?)?.matches('\n').count() + 1)));
    let (before, tell, typed) = (source.clone(), remark.setter(), follow.clone());
    let oninput = store.on(move |event: InputEvent| {
        let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
        tell.set(if drafts::keep(&before, &text) {
            String::new()
        } else {
            UNKEPT.into()
        });
        typed.emit(());
        Action::Type(SOURCE, text.into())
    });
    // The browser would take seconds to lay out a text far past the limit.
    let onpaste = remark.callback().when(|event: Event| {
        let pasted = event
            .unchecked_ref::<ClipboardEvent>()
            .clipboard_data()?
            .get_data("text/plain")
            .ok()?;
        (pasted.len() > LONGEST_TEXT)
            .then(|| event.prevent_default())
            .map(|()| too_long())
    });
    let found = pages
        .iter()
        .flat_map(|pages| pages.lessons.iter())
        .flat_map(|lesson| &lesson.slides);
    html! {
        <div class="editor">
            <div class="buttons editor-tools">
                <Menu label="Start from">
                    <Starts {store} />
                </Menu>
                <Insertions />
                { button("Open a file", Callback::from(|_| choose_file())) }
                { button("Save", save(source.clone())) }
                <span class="editor-done">
                    <CopyLink {store} label="Copy the students’ link" after={for_students()} />
                    { store.own.button("Read it", LearnAction::Write(false)) }
                </span>
            </div>
            <textarea
                id={ID}
                data-testid={ID}
                data-key={SOURCE.key}
                aria-label="The lesson, in Markdown with LaTeX"
                translate="no"
                autocapitalize="off"
                autocomplete="off"
                spellcheck="false"
                {oninput}
                {onpaste}
                onclick={follow.reform(drop)}
                onkeyup={follow.reform(drop)}
            />
            <div class="editor-preview">
                if let Some((pages, (current, slide))) = pages.clone().zip(place) {
                    <LessonSlide
                        key={format!("{current} {slide}")}
                        {store}
                        place={Place { pages: Pages { current, ..pages }, slide, press: LAST_PRESS, is_printed: true }}
                    />
                }
                <div
                    class="editor-mistakes"
                >
                    { failure_notice(&answer.status) }
                    if !remark.is_empty() {
                        <Notice>
                            <p>{ &*remark }</p>
                        </Notice>
                    }
                    { mistakes("Line", found.flat_map(|slide| &slide.mistakes)) }
                </div>
            </div>
        </div>
    }
}

fn for_students() -> Vec<StateEvent> {
    vec![
        StateEvent::own::<State>(LearnAction::Write(false)),
        PageAction::Present(false).into(),
    ]
}

fn save(source: Text) -> Callback<MouseEvent> {
    Callback::from(move |_| {
        drop(
            download::blob(&source, "text/markdown")
                .and_then(|file| download::save("lesson.md", &file)),
        )
    })
}

/// The texts that the editor can start from. The one that it has stays among the drafts, and Back returns to it.
#[piecewise_macros::component]
fn Starts(StoreProps { store }: &StoreProps) -> Html {
    let site = use_site_file("lessons.txt").unwrap_or_else(|_| "".into());
    let lessons = use_lessons(&site, true)
        .latest
        .filter(|_| !site.is_empty())
        .unwrap_or_default();
    let start = |label: String, text: Box<dyn Fn() -> String>| {
        button(label, store.on(move |_| edit(text().into(), "")))
    };
    let copy = |(index, lesson): (usize, &Lesson)| {
        let (site, lessons) = (site.clone(), lessons.clone());
        start(
            lesson.title.clone(),
            Box::new(move || templates::copy_of(&site, &lessons, index)),
        )
    };
    let draft = |text: String| {
        let title = text
            .lines()
            .find(|line| line.starts_with('#'))
            .unwrap_or_default()
            .trim_start_matches(['#', ' ']);
        start(
            format!("Your draft: {}", clip(title, LONGEST_TITLE)),
            Box::new(move || text.clone()),
        )
    };
    let whole = site.clone();
    html! {
        <div class="examples">
            { start("A short example".into(), Box::new(|| EXAMPLE.into())) }
            { for drafts::all().filter(|text| **text != **store.text(SOURCE)).map(draft) }
            { for lessons.iter().enumerate().map(copy) }
            if !site.is_empty() {
                { start("All the site’s lessons".into(), Box::new(move || templates::current(&whole))) }
            }
        </div>
    }
}

/// It has no props, so typing never redraws it.
#[piecewise_macros::component]
fn Insertions() -> Html {
    html! {
        for (label, texts) in templates::insertions() {
            <Menu {label}>
                <div class="examples insertions" translate="no">
                    for text in texts {
                        { button(text.clone(), Callback::from(move |_| _ = insert(&text))) }
                    }
                </div>
            </Menu>
        }
    }
}

/// It goes in as if it were typed, so that the browser's undo takes it out again.
fn insert(text: &str) -> Option<bool> {
    let area = area()?;
    area.focus().ok()?;
    let before = before_caret(&area)?;
    let is_line = text.starts_with(['@', '#']);
    let lead = if is_line && !before.is_empty() && !before.ends_with('\n') {
        "\n"
    } else {
        ""
    };
    let ends_line = area.value()[before.len()..].starts_with('\n') || text.ends_with(' ');
    let text = format!(
        "{lead}{text}{}",
        if is_line && !ends_line { "\n" } else { "" }
    );
    document()
        .unchecked_into::<HtmlDocument>()
        .exec_command_with_show_ui_and_value("insertText", false, &text)
        .ok()
}

/// The button that adds the screen on show to the latest draft, and opens the editor on it.
pub fn add_slide_button(store: &store::Store, state: state::State, address: &str) -> Html {
    if state
        .screen()
        .common
        .get(SOURCE)
        .is_some_and(|source| !source.is_empty())
        || store.display.embedded
    {
        return Html::default();
    }
    let address = address.to_owned();
    let add = store.on(move |_| {
        close_dialog();
        let in_tab = state.screen_of::<State>();
        let in_editor =
            Some(in_tab.common.text(SOURCE).to_string()).filter(|_| in_tab.own.is_editing);
        let before = in_editor
            .or_else(|| drafts::all().next())
            .unwrap_or("# My lesson\n".into());
        let text = format!(
            "{}\n\n{}",
            before.trim_end(),
            slide_of(state.view, state.screen(), &address)
        );
        drafts::keep(&before, &text);
        edit(text.into(), &format!("slide={LAST_PRESS}"))
    });
    html! {
        <div class="buttons">{ button("Add it to my lesson as a slide", add) }</div>
    }
}
