//! A screen as components see it: a value, and a way to send actions.
//!
//! A [`Store`] has what every view's screen has, and is all that a shared component needs. A [`ViewStore`] adds one
//! view's own state and actions. Neither gives a way to the state of another view.

use std::cell::LazyCell;
use std::ops::Deref;
use std::rc::Rc;

use piecewise_engine::screen::{Action, Common, Display, PageAction, Screen, ViewState};
use piecewise_engine::state::{Event, State, link};
use piecewise_engine::views::Listed;
use piecewise_engine::views::parts::ViewPart;
use web_sys::Element;
use yew::html::{ImplicitClone, IntoPropValue};
use yew::prelude::*;

use super::browser;
use super::callback::Filter;

/// The longest text that goes into the address of a link on the page.
const LONGEST_IN_LINK: usize = 2000;

/// It dereferences to the common half of its screen, and so to the subject.
#[derive(Clone, PartialEq)]
pub struct Store {
    pub common: Rc<Common>,
    pub display: Display,
    pub send: Callback<Action>,
    /// Only the addresses of links are made from this.
    page: Rc<State>,
}

/// It dereferences to its [`Store`], and stands for it as a property.
#[derive(Clone, PartialEq)]
pub struct ViewStore<V: ViewState> {
    store: Store,
    pub own: Own<V>,
}

/// A view's own state, to which it dereferences, and the way to send its own actions.
#[derive(Clone, PartialEq)]
pub struct Own<V: ViewState> {
    state: Rc<V>,
    pub send: Callback<V::Action>,
}

/// The properties of a component that needs the store alone.
#[derive(PartialEq, Properties)]
pub struct StoreProps<S: PartialEq = Store> {
    pub store: S,
}

/// The properties of a view's results, of which a lesson may want only a part.
#[derive(PartialEq, Properties)]
pub struct PartProps<V: ViewState> {
    pub store: ViewStore<V>,
    #[prop_or_default]
    pub only: Option<ViewPart>,
}

impl Store {
    /// The store of the view on show.
    pub fn new(page: Rc<State>, send: Callback<Action>) -> Self {
        Self {
            common: page.screen().common.clone().into(),
            display: page.display,
            send,
            page,
        }
    }

    /// Adds the own state of the view on show.
    pub fn of_view<V: Listed>(&self, send: &Callback<Event>) -> ViewStore<V> {
        let own = self.page.screen_of::<V>().own.clone();
        self.clone().with_own(own, send.reform(Event::own::<V>))
    }

    pub fn with_own<V: ViewState>(self, state: V, send: Callback<V::Action>) -> ViewStore<V> {
        ViewStore {
            store: self,
            own: Own {
                state: state.into(),
                send,
            },
        }
    }

    /// The store of a screen within this one, such as a lesson's.
    pub fn within(&self, common: Common, display: Display, send: Callback<Action>) -> Self {
        Self {
            common: common.into(),
            display,
            send,
            page: self.page.clone(),
        }
    }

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
        match action.into() {
            Action::Page(_) if self.display.in_embedded_lesson => Html::default(),
            action => button(label.into(), self.on_click(action)),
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
        self.anchor(
            label.into(),
            action.clone().into(),
            self.on_click(action),
            is_current,
        )
    }

    fn anchor(
        &self,
        label: Html,
        event: Event,
        follow: Callback<MouseEvent>,
        is_current: bool,
    ) -> Html {
        let href = link::write(&self.page.after(event), LONGEST_IN_LINK).fragment;
        let onclick = follow.when(|event: MouseEvent| {
            let is_plain = !(event.ctrl_key() || event.meta_key() || event.shift_key());
            Some(event)
                .filter(|_| is_plain)
                .inspect(|event| event.prevent_default())
        });
        html! {
            <a {href} {onclick} aria-current={is_current.then_some("page")}>{ label }</a>
        }
    }

    /// The whole address of the page as these events would leave it, unless a text is too long for one. It is built
    /// from the state, as the address bar may lag behind that or leave a long word out.
    pub fn address_after(&self, events: &[Event]) -> Option<String> {
        let state = events
            .iter()
            .fold(State::clone(&self.page), |state, event| {
                state.after(event.clone())
            });
        let (link, page) = (link::write(&state, link::MAX_TEXT), browser::address());
        (!link.incomplete).then(|| {
            format!(
                "{}{}",
                page.split('#').next().unwrap_or_default(),
                link.fragment
            )
        })
    }

    /// A link that opens the page outside the frame that it is in.
    pub fn own_tab(&self, label: &'static str) -> Html {
        let state = self.page.after(PageAction::Embed(false));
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

impl<V: ViewState> ViewStore<V> {
    pub fn screen(&self) -> Screen<V> {
        Screen {
            common: Common::clone(&self.common),
            own: V::clone(&self.own),
        }
    }

    /// The store for a state inside this one, whose actions `wrap` makes into this one's.
    pub fn inner<W: ViewState>(&self, state: &W, wrap: fn(W::Action) -> V::Action) -> ViewStore<W> {
        self.store
            .clone()
            .with_own(state.clone(), self.own.send.reform(wrap))
    }
}

impl<V: Listed> ViewStore<V> {
    /// Like [`Store::link`], for an action of the view's own.
    pub fn own_link(&self, label: impl Into<Html>, action: V::Action, is_current: bool) -> Html {
        self.anchor(
            label.into(),
            Event::own::<V>(action.clone()),
            self.own.on_click(action),
            is_current,
        )
    }
}

/// These are like those of [`Store`].
impl<V: ViewState> Own<V> {
    pub fn on<E>(&self, make: impl Fn(E) -> V::Action + 'static) -> Callback<E> {
        self.send.reform(make)
    }

    pub fn on_click(&self, action: V::Action) -> Callback<MouseEvent> {
        self.on(move |_| action.clone())
    }

    pub fn button(&self, label: impl Into<Html>, action: V::Action) -> Html {
        button(label.into(), self.on_click(action))
    }
}

fn button(label: Html, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button type="button" {onclick}>{ label }</button>
    }
}

impl ImplicitClone for Store {}

impl<V: ViewState> ImplicitClone for ViewStore<V> {}

impl<V: ViewState> IntoPropValue<Store> for &ViewStore<V> {
    fn into_prop_value(self) -> Store {
        self.store.clone()
    }
}

impl Deref for Store {
    type Target = Common;

    fn deref(&self) -> &Common {
        &self.common
    }
}

impl<V: ViewState> Deref for ViewStore<V> {
    type Target = Store;

    fn deref(&self) -> &Store {
        &self.store
    }
}

impl<V: ViewState> Deref for Own<V> {
    type Target = V;

    fn deref(&self) -> &V {
        &self.state
    }
}
