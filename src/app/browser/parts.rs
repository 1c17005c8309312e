//! Finds the sections of a view that have a `data-part` name. The Share dialog lists them with [`all`], and
//! the shell scrolls to the one that a link names with [`use_opening_on`].

use gloo::timers::callback::Interval;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

/// How often the place of a part is checked while the view fills in above it, in milliseconds.
const CHECK_INTERVAL_MS: u32 = 50;
/// The checks after which it is taken to have settled.
const CHECKS_TO_SETTLE: u32 = 6;
/// The pauses after which a part that has not come is no longer waited for.
const MOST_INTERVALS: u32 = 600;

pub struct NamedPart {
    pub name: String,
    pub title: String,
    element: HtmlElement,
}

pub fn all() -> Vec<NamedPart> {
    let Ok(found) =
        document().query_selector_all("main > [data-part], main > :not(.lesson) [data-part]")
    else {
        return Vec::new();
    };
    let named = |index: u32| {
        let element: HtmlElement = found.get(index)?.unchecked_into();
        let title = element.query_selector("h2").ok()??.text_content()?;
        Some(NamedPart {
            name: element.get_attribute("data-part")?,
            title,
            element,
        })
    };
    (0..found.length()).filter_map(named).collect()
}

pub fn find(name: &str) -> Option<HtmlElement> {
    all()
        .into_iter()
        .find(|part| part.name == name)
        .map(|part| part.element)
}

/// Brings what `find` finds by that name to the top of the screen, once it is there.
#[hook]
pub fn use_opening_on(name: Option<String>, find: fn(&str) -> Option<HtmlElement>) {
    let timer = use_mut_ref(|| None);
    use_effect_with(name, move |name| {
        let own = timer.clone();
        timer.replace(name.clone().map(|name| {
            let (mut place, mut checks, mut intervals) = (None, 0, 0);
            Interval::new(CHECK_INTERVAL_MS, move || {
                if let Some(element) = find(&name) {
                    checks += 1;
                    if place.replace(element.offset_top()) != Some(element.offset_top()) {
                        drop(element.focus());
                        element.scroll_into_view();
                    }
                }
                intervals += 1;
                if checks == CHECKS_TO_SETTLE || intervals == MOST_INTERVALS {
                    own.take();
                }
            })
        }));
        move || drop(timer.take())
    });
}
