//! [`State`]: the screens of all views, which of them is on show, and the little that they share.
//!
//! An [`Event`] changes the screen on show and no other. Sharing is by copy: a view takes the shared word and order
//! when it comes on show, and gives them back after each change. [`link`] writes the screen on show as an address, and
//! [`kept`] writes the rest for the browser to keep.

pub mod kept;
pub mod link;
#[cfg(test)]
mod tests;

use piecewise_core::notation::Options;
use piecewise_input::import::Content;
use piecewise_input::recognition::Wanted;

use crate::screen::{
    Action, AnyScreen, Change, Descriptor, Display, Field, Handover, Ownership, PageAction, Screen,
    Subject, TypedWord, keys,
};
use crate::views::{Listed, Screens, View, ViewAction};

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub view: View,
    pub display: Display,
    screens: Screens,
    shared: Shared,
    /// The views that have been on show, in the order of the tabs. They no longer open on an example by themselves.
    seen: Vec<View>,
}

/// The word and the order of the views that share them.
#[derive(Clone, Debug, Default, PartialEq)]
struct Shared {
    word: TypedWord,
    k: Option<u32>,
    /// The word before this one, if the user never typed over it but over an example in its place.
    set_aside: Option<TypedWord>,
    /// That was in the view on show, so more typing is still part of it.
    is_newly_set_aside: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    Common(Action),
    Own(ViewAction),
}

impl<A: Into<Action>> From<A> for Event {
    fn from(action: A) -> Self {
        Self::Common(action.into())
    }
}

impl Event {
    pub fn own<V: Listed>(action: V::Action) -> Self {
        Self::Own(V::listed(action))
    }

    pub fn change(&self) -> Change {
        match self {
            Self::Common(action) => action.change(),
            Self::Own(action) => action.change(),
        }
    }
}

impl Default for State {
    fn default() -> Self {
        Self {
            view: View::FIRST,
            display: Display::default(),
            screens: Screens::default(),
            shared: Shared::default(),
            seen: Vec::new(),
        }
    }
}

impl State {
    /// The state of a bare link to a view.
    pub fn showing(view: View) -> Self {
        let mut state = Self::default();
        state.go_to(view);
        state
    }

    /// The screen on show.
    pub fn screen(&self) -> &AnyScreen {
        self.screens.get(self.view)
    }

    pub fn screen_of<V: Listed>(&self) -> &Screen<V> {
        V::screen(&self.screens)
    }

    fn screen_mut(&mut self) -> &mut AnyScreen {
        self.screens.get_mut(self.view)
    }

    /// The state that `event` leads to.
    pub fn after(&self, event: impl Into<Event>) -> Self {
        let mut next = self.clone();
        next.apply(event.into());
        next
    }

    fn apply(&mut self, event: Event) {
        let before = self.screen().common.subject.clone();
        match event {
            Event::Common(Action::Page(action)) => return self.take(action),
            Event::Common(action) => self.screen_mut().apply(action),
            // An answer that comes late may be for a view that has been left.
            Event::Own(action) if action.view() != self.view => return,
            Event::Own(action) => self.screens.apply(action),
        }
        self.share_change(&before);
    }

    fn take(&mut self, action: PageAction) {
        match action {
            PageAction::Show(descriptor) if descriptor == self.view.descriptor() => {}
            PageAction::Show(descriptor) => self.enter(listed(descriptor)),
            PageAction::Open(handover) => self.receive(handover),
            PageAction::Import(field, content, options) => self.import(field, content, options),
            PageAction::RestoreWord => self.restore_word(),
            PageAction::Embed(embedded) => self.display.embedded = embedded,
            PageAction::Present(presenting) => self.display.presenting = presenting,
        }
    }

    /// Puts a view on show, and says whether it has been before.
    fn go_to(&mut self, view: View) -> bool {
        let is_seen = self.seen.contains(&view);
        self.mark_seen(view, true);
        self.view = view;
        self.shared.is_newly_set_aside = false;
        is_seen
    }

    fn mark_seen(&mut self, view: View, is_seen: bool) {
        let all = View::ALL.iter().copied();
        self.seen = all
            .filter(|other| {
                if *other == view {
                    is_seen
                } else {
                    self.seen.contains(other)
                }
            })
            .collect();
    }

    /// Goes to a view by its tab. It takes what is shared, and may put an example in its place.
    fn enter(&mut self, view: View) {
        let is_seen = self.go_to(view);
        let (shared, descriptor) = (self.shared.clone(), view.descriptor());
        self.screen_mut().edit(&|screen| {
            let subject = &mut screen.common.subject;
            let as_left = subject.clone();
            if descriptor.word == Ownership::Shared {
                subject.set_word(shared.word.clone());
                subject.set_aside.clone_from(&shared.set_aside);
            }
            if descriptor.order == Ownership::Shared {
                subject.k = shared.k;
            }
            screen.own.enter(subject, is_seen.then_some(&as_left));
        });
    }

    /// Gives back the word and the order, if the user has changed them since the subject was `before`.
    fn share_change(&mut self, before: &Subject) {
        let (descriptor, subject) = (
            self.view.descriptor(),
            &self.screens.get(self.view).common.subject,
        );
        if descriptor.word != Ownership::Shared {
            return;
        }
        let is_new_word = !subject.is_example
            && (before.is_example || subject.typed_word() != before.typed_word());
        if descriptor.order == Ownership::Shared && (is_new_word || subject.k != before.k) {
            self.shared.k = subject.k;
        }
        if is_new_word {
            self.shared.is_newly_set_aside |= before.is_example;
            let set_aside = subject
                .set_aside
                .clone()
                .filter(|_| self.shared.is_newly_set_aside);
            self.share_word(set_aside);
        }
    }

    /// Makes the u on show the shared word.
    fn share_word(&mut self, set_aside: Option<TypedWord>) {
        let subject = &mut self.screens.get_mut(self.view).common.subject;
        subject.set_aside.clone_from(&set_aside);
        (self.shared.word, self.shared.set_aside) = (subject.typed_word(), set_aside);
    }

    /// Puts a view on show with nothing on its screen but what `fill` then gives it.
    fn replace_screen<T>(&mut self, view: View, fill: impl FnOnce(&mut AnyScreen) -> T) -> T {
        self.go_to(view);
        let screen = self.screen_mut();
        screen.own.clear(&mut screen.common);
        let outcome = fill(screen);
        if view.descriptor().word == Ownership::Shared {
            self.share_word(None);
        }
        if view.descriptor().order == Ownership::Shared {
            self.shared.k = self.screen().common.k;
        }
        outcome
    }

    fn receive(&mut self, handover: Handover) {
        self.replace_screen(listed(handover.view), |screen| {
            screen.edit(&|screen| {
                for (field, text) in &handover.texts {
                    screen.common.subject.set(*field, text.clone());
                }
            });
            screen.apply(Action::SetOptions(handover.options));
            keys::read(screen, &handover.keys);
        });
    }

    fn import(&mut self, field: Field, content: Content, options: Options) {
        let wanted = match content {
            Content::Word(_) => Wanted::Word,
            Content::List(_) => Wanted::List,
            Content::Expression(_) | Content::Automaton(..) => Wanted::Language,
        };
        let taker = |&view: &View| {
            Some((
                view,
                view.descriptor()
                    .file_field
                    .filter(|field| field.wanted == wanted)?,
            ))
        };
        let Some((view, file_field)) = [self.view].iter().chain(View::ALL).find_map(taker) else {
            return;
        };
        let is_own_field = field.wanted == wanted && view.descriptor().fields.contains(&field);
        if view != self.view {
            self.enter(view);
        }
        let before = self.screen().common.subject.clone();
        self.screen_mut().import(
            if is_own_field { field } else { file_field },
            content,
            options,
        );
        self.share_change(&before);
    }

    fn restore_word(&mut self) {
        let Some(word) = self.screen().common.set_aside.clone() else {
            return;
        };
        (self.shared.word, self.shared.set_aside) = (word, None);
        let mut here = self.clone();
        here.enter(self.view);
        // A view that cannot use the word would only show its example again.
        match here.screen().common.is_example {
            true => self.enter(View::FIRST),
            false => *self = here,
        }
    }
}

fn listed(descriptor: &Descriptor) -> View {
    View::named(descriptor.route).unwrap_or(View::FIRST)
}
