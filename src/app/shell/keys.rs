//! The one owner of the page's keys and swipes. It decides whether a key is for the element that has the focus.
//!
//! A presenter cannot see where the focus is, so while presenting a control keeps its keys only if it was reached with
//! Tab. A field keeps those that edit it. PageDown and PageUp edit nothing, and work everywhere.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::utils::window;
use piecewise_engine::screen::{Action, PageAction};
use piecewise_engine::views::View;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::app::browser::keys::{Move, shortcut_of};
use crate::app::browser::{full_screen, scroll};
use crate::app::callback::Setter;
use crate::app::components::close_dialog;
use crate::app::store::Store;

const FIELDS: &str = "textarea, input:not([type=radio], [type=checkbox], [type=range])";
/// In pixels.
const SHORTEST_SWIPE: i32 = 60;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    pub store: Store,
    /// Whether the shortcuts of a single character work.
    pub has_characters: bool,
    pub show_help: Callback<()>,
}

struct Listener {
    props: Rc<RefCell<Props>>,
    set_blank: Callback<bool>,
    is_blank: Cell<bool>,
    is_focused_by_tab: Cell<bool>,
    /// The browser keeps the Escape that ends full screen, so presenting that began with it ends with it.
    began_in_full_screen: Cell<bool>,
    touched_at: Cell<Option<[i32; 2]>>,
}

/// Draws only the blanked screen.
#[piecewise_macros::component]
pub fn Keys(props: &Props) -> Html {
    let is_blank = use_state_eq(|| false);
    let latest = use_mut_ref(|| props.clone());
    latest.replace(props.clone());
    let set_blank = is_blank.callback();
    use_effect_with((), move |()| {
        let listener = Rc::new(Listener {
            props: latest,
            set_blank,
            is_blank: Cell::default(),
            is_focused_by_tab: Cell::default(),
            began_in_full_screen: Cell::default(),
            touched_at: Cell::default(),
        });
        let listeners = [
            "keydown",
            "pointerdown",
            "click",
            "touchstart",
            "touchend",
            "fullscreenchange",
        ]
        .map(|kind| {
            let listener = listener.clone();
            let options = EventListenerOptions {
                phase: EventListenerPhase::Capture,
                passive: kind != "keydown",
            };
            EventListener::new_with_options(&window(), kind, options, move |event| {
                listener.hear(event)
            })
        });
        move || drop(listeners)
    });
    html! {
        if *is_blank {
            <div class="blanked" data-testid="blank" role="status">
                <span class="unseen">{ "The screen is blanked. Any key brings it back." }</span>
            </div>
        }
    }
}

fn is_within(event: &Event, selector: &str) -> bool {
    event
        .target_dyn_into::<Element>()
        .is_some_and(|target| matches!(target.closest(selector), Ok(Some(_))))
}

impl Listener {
    fn hear(&self, event: &Event) {
        match event.type_().as_str() {
            // Autofill sends events of this name that have no key.
            "keydown" => {
                if event.dyn_ref().is_some_and(|key| self.take_key(key)) {
                    event.prevent_default();
                    event.stop_propagation();
                }
            }
            "pointerdown" => self.is_focused_by_tab.set(false),
            "click" => self.blank(false),
            "fullscreenchange" if full_screen::is_on() => {}
            "fullscreenchange" if self.began_in_full_screen.get() => self.present(false),
            "fullscreenchange" => {}
            _ => self.take_touch(event.unchecked_ref()),
        }
    }

    fn store(&self) -> Store {
        self.props.borrow().store.clone()
    }

    fn blank(&self, is_blank: bool) {
        if self.is_blank.replace(is_blank) != is_blank {
            self.set_blank.emit(is_blank);
        }
    }

    fn present(&self, is_on: bool) {
        self.blank(false);
        if self.began_in_full_screen.take() && !is_on {
            full_screen::set(false);
        }
        self.store().send.emit(PageAction::Present(is_on).into());
    }

    /// Says whether the key was used.
    fn take_key(&self, event: &KeyboardEvent) -> bool {
        let (key, is_presenting) = (event.key(), self.props.borrow().store.display.presenting);
        match key.as_str() {
            _ if event.ctrl_key()
                || event.meta_key()
                || event.alt_key()
                || event.is_composing() =>
            {
                return false;
            }
            "Shift" => return false,
            _ if self.is_blank.get() => self.blank(false),
            "Tab" => {
                self.is_focused_by_tab.set(true);
                return false;
            }
            "F5" => {
                self.present(true);
                self.began_in_full_screen.set(true);
                full_screen::set(true);
            }
            "Escape" => return self.escape(is_presenting),
            _ => {
                return match Move::of_key(event) {
                    Some(wanted) => self.take_move(event, wanted, is_presenting),
                    None => self.take_character(event, is_presenting),
                };
            }
        }
        true
    }

    /// It ends the innermost thing that is open. A dialog and a menu see to that themselves.
    fn escape(&self, is_presenting: bool) -> bool {
        if scroll::find("dialog[open], .menu[open]").is_some() {
            return false;
        }
        match scroll::find(&format!(":is({FIELDS}):focus")) {
            Some(field) => drop(field.blur()),
            None if is_presenting => self.present(false),
            None => return false,
        }
        true
    }

    fn take_move(&self, event: &KeyboardEvent, wanted: Move, is_presenting: bool) -> bool {
        let key = event.key();
        let owners = match key.as_str() {
            "PageDown" | "PageUp" if is_presenting => None,
            "PageDown" | "PageUp" => Some("select, dialog"),
            "ArrowLeft" | "ArrowRight" if !is_presenting => {
                Some("input, textarea, select, dialog, .scroller, .grid")
            }
            _ if !is_presenting => return false,
            " " if self.is_focused_by_tab.get() => {
                Some("input, textarea, select, dialog, button, summary, .grid")
            }
            _ if self.is_focused_by_tab.get() => {
                Some("input, textarea, select, dialog, .scroller, .grid")
            }
            " " => Some("textarea, input:not([type]), dialog"),
            _ => Some("textarea, input:is(:not([type]), [type=number]), dialog"),
        };
        if owners.is_some_and(|owners| is_within(event, owners)) {
            return false;
        }
        if is_presenting {
            close_dialog();
            if !wanted.offer() {
                scroll::follow(wanted);
            }
            return true;
        }
        wanted.offer()
    }

    fn take_character(&self, event: &KeyboardEvent, is_presenting: bool) -> bool {
        if is_within(event, FIELDS) {
            return false;
        }
        let Props {
            store,
            has_characters,
            show_help,
        } = self.props.borrow().clone();
        let Some(shortcut) = shortcut_of(&event.key(), &event.code()).filter(|_| has_characters)
        else {
            return false;
        };
        match shortcut {
            'b' | '.' if is_presenting => {
                close_dialog();
                self.blank(true);
            }
            _ if is_within(event, "select, dialog") => return false,
            '?' => show_help.emit(()),
            '/' => scroll::focus("main textarea"),
            'p' => self.present(!is_presenting),
            'f' => {
                self.began_in_full_screen.set(false);
                full_screen::set(!full_screen::is_on());
            }
            'h' if store.descriptor.can_hide_values => {
                store.send.emit(Action::HideValues(!store.hides_values))
            }
            // A view's own shortcut is named by its button.
            'a'..='z' => {
                let button = scroll::find(&format!("[aria-keyshortcuts={shortcut} i]"));
                return button.map(|button| button.click()).is_some();
            }
            _ => {
                let index = shortcut
                    .to_digit(10)
                    .and_then(|digit| digit.checked_sub(1))
                    .filter(|_| !store.display.embedded);
                let view =
                    index.and_then(|index| Some(View::ALL.get(index as usize)?.descriptor()));
                return view
                    .map(|view| store.send.emit(PageAction::Show(view).into()))
                    .is_some();
            }
        }
        true
    }

    /// A swipe is one finger that goes sideways, on nothing that it would scroll or drag.
    fn take_touch(&self, event: &TouchEvent) {
        let place = event
            .changed_touches()
            .get(0)
            .map(|touch| [touch.client_x(), touch.client_y()]);
        let is_start = event.type_() == "touchstart";
        let is_free = || {
            let is_zoomed = js_sys::Reflect::get(&window(), &"visualViewport".into())
                .and_then(|viewport| js_sys::Reflect::get(&viewport, &"scale".into()))
                .is_ok_and(|scale| scale.as_f64() > Some(1.0));
            let mut boxes = std::iter::successors(event.target_dyn_into::<Element>(), |inner| {
                inner.parent_element()
            });
            let scrolls = |outer: Element| {
                outer.matches(".scroller, .sheet") == Ok(true) && scroll::is_too_wide(&outer)
            };
            !(is_zoomed || is_within(event, "input, textarea, dialog") || boxes.any(scrolls))
        };
        let starts_swipe = is_start
            && self.store().display.presenting
            && event.touches().length() == 1
            && is_free();
        let from = self.touched_at.replace(place.filter(|_| starts_swipe));
        if let (Some([from_x, from_y]), Some([x, y]), false) = (from, place, is_start)
            && (x - from_x).abs() > SHORTEST_SWIPE.max(2 * (y - from_y).abs())
            && !self.is_blank.get()
        {
            if x < from_x {
                Move::PageOn
            } else {
                Move::PageBack
            }
            .offer();
        }
    }
}
