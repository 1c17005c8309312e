//! Two helpers for Yew's callbacks: `callback.when(…)` maps an event and may drop it, and
//! `state.callback()` sets a state.

use yew::{Callback, UseStateHandle};

use super::render::finish_drawing;

pub trait Filter<T> {
    /// A callback that emits here whatever `choose` makes of its event.
    fn when<E>(&self, choose: impl Fn(E) -> Option<T> + 'static) -> Callback<E>;
}

impl<T: 'static> Filter<T> for Callback<T> {
    fn when<E>(&self, choose: impl Fn(E) -> Option<T> + 'static) -> Callback<E> {
        let target = self.clone();
        Callback::from(move |event| {
            choose(event)
                .into_iter()
                .for_each(|value| target.emit(value))
        })
    }
}

pub trait Setter<T> {
    /// A callback that sets this state and draws it, so that the next event meets handlers that know of it.
    fn callback(&self) -> Callback<T>;
}

impl<T: 'static> Setter<T> for UseStateHandle<T> {
    fn callback(&self) -> Callback<T> {
        let setter = self.setter();
        Callback::from(move |value| {
            setter.set(value);
            finish_drawing();
        })
    }
}
