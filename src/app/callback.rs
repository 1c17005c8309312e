//! Callbacks that pass on only some events.

use yew::Callback;

pub trait Filter<T> {
    /// A callback that emits here whatever `choose` makes of its event.
    fn when<E>(&self, choose: impl Fn(E) -> Option<T> + 'static) -> Callback<E>;
}

impl<T: 'static> Filter<T> for Callback<T> {
    fn when<E>(&self, choose: impl Fn(E) -> Option<T> + 'static) -> Callback<E> {
        let target = self.clone();
        Callback::from(move |event| choose(event).into_iter().for_each(|value| target.emit(value)))
    }
}
