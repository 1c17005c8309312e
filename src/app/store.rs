//! The state as components see it: a value, and a way to send actions.
//!
//! A [`Store`] dereferences to the `State`. Pass it down as a property, and make handlers with `on`,
//! `on_click`, `button` and `link`.

use std::cell::LazyCell;
use std::rc::Rc;

use web_sys::Element;
use yew::html::ImplicitClone;
use yew::prelude::*;

use super::callback::Filter;

use piecewise_engine::state::{Action, State, link};
use piecewise_engine::views::learn::course::ViewPart;

/// The longest text that goes into the address of a link on the page.
const LONGEST_IN_LINK: usize = 2000;

#[derive(Clone, PartialEq)]
pub struct Store {
    pub state: Rc<State>,
    pub send: Callback<Action>,
}

impl ImplicitClone for Store {}

/// The properties of a component that needs the store alone.
#[derive(PartialEq, Properties)]
pub struct StoreProps {
    pub store: Store,
}

/// The properties of a view's results, of which a lesson may want only a part.
#[derive(PartialEq, Properties)]
pub struct PartProps {
    pub store: Store,
    #[prop_or_default]
    pub only: Option<ViewPart>,
}

impl Store {
    /// A callback that sends the action that `make` makes of its event.
    pub fn on<E, A: Into<Action>>(&self, make: impl Fn(E) -> A + 'static) -> Callback<E> {
        self.send.reform(move |event| make(event).into())
    }

    /// A click handler that sends `action`.
    pub fn on_click(&self, action: impl Into<Action>) -> Callback<MouseEvent> {
        let action = action.into();
        self.on(move |_| action.clone())
    }

    /// A quiet button that sends `action`.
    pub fn button(&self, label: impl Into<Html>, action: impl Into<Action>) -> Html {
        html! {
            <button type="button" onclick={self.on_click(action)}>{ label.into() }</button>
        }
    }

    /// A link to where `action` leads, which can also be opened in a new tab.
    pub fn link(
        &self,
        label: impl Into<Html>,
        action: impl Into<Action>,
        is_current: bool,
    ) -> Html {
        let action = action.into();
        let href = link::write(&self.after(action.clone()), LONGEST_IN_LINK).fragment;
        let onclick = self.send.when(move |event: MouseEvent| {
            let plain = !(event.ctrl_key() || event.meta_key() || event.shift_key());
            plain
                .then(|| event.prevent_default())
                .map(|()| action.clone())
        });
        html! {
            <a {href} {onclick} aria-current={is_current.then_some("page")}>{ label.into() }</a>
        }
    }

    /// A link that opens this state outside the frame that the page is in.
    pub fn own_tab(&self, label: &'static str) -> Html {
        let state = self.after(Action::Embed(false));
        let href = link::write(&state, LONGEST_IN_LINK).fragment;
        // Packing a long text is slow, so it waits until the link is used.
        let whole = LazyCell::new(move || link::write(&state, link::MAX_TEXT).fragment);
        let complete = Callback::from(move |event: MouseEvent| {
            if let Ok(Some(anchor)) = event.target_unchecked_into::<Element>().closest("a") {
                drop(anchor.set_attribute("href", &whole));
            }
        });
        html! {
            <a
                {href}
                target="_blank"
                onmousedown={&complete}
                oncontextmenu={&complete}
                onclick={&complete}
            >
                { label }
            </a>
        }
    }
}

impl std::ops::Deref for Store {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}
