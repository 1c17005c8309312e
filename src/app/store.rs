//! The state as components see it: a value, and a way to send actions.

use std::rc::Rc;

use yew::prelude::*;

use crate::shown::Inputs;
use crate::state::{Action, Field, State};

#[derive(Clone, PartialEq)]
pub struct Store {
    pub state: Rc<State>,
    pub send: Callback<Action>,
}

/// The properties of a component that needs the store alone.
#[derive(PartialEq, Properties)]
pub struct StoreProps {
    pub store: Store,
}

impl Store {
    /// A click handler that sends `action`.
    pub fn on_click(&self, action: Action) -> Callback<MouseEvent> {
        self.send.reform(move |_| action.clone())
    }

    /// A quiet button that sends `action`.
    pub fn button(&self, label: impl Into<Html>, action: Action) -> Html {
        super::components::button("", label.into(), self.on_click(action))
    }

    /// Some fields, to ask about.
    pub fn inputs(&self, fields: &[Field]) -> Inputs {
        Inputs { texts: fields.iter().map(|&field| self.text(field).clone()).collect(), options: self.options }
    }

    pub fn word(&self) -> Inputs {
        self.inputs(&[Field::U])
    }
}

impl std::ops::Deref for Store {
    type Target = State;

    fn deref(&self) -> &State {
        &self.state
    }
}
