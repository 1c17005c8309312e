//! What a view must say of itself: its [`Descriptor`], and how its own state behaves, as a [`ViewState`].

use std::fmt::Debug;

use piecewise_input::import::Content;

use super::key::{AnyKeyed, Keyed};
use super::{AnyScreen, Change, Common, Field, Handover, Screen, Subject};

/// All that the shell, the tools and the links know of a view. It has no default, so that none of it is forgotten.
#[derive(Debug)]
pub struct Descriptor {
    pub title: &'static str,
    /// Its name in links, and in the names of its folders and its style sheet.
    pub route: &'static str,
    /// What one does there. Neighbouring tabs with the same purpose form a group.
    pub purpose: &'static str,
    /// What it answers, in one plain line, as a prose template. It is empty if the view's first line says that.
    pub question: &'static str,
    pub fields: &'static [Field],
    /// The field that a file goes into, if it is opened here and is of that field's kind.
    pub file_field: Option<Field>,
    /// Opens a file that is the view's own kind of document, from its text and the subject on show.
    pub open_document: Option<fn(&str, &Subject) -> Option<Handover>>,
    /// Whose u it shows. A view with the options for reading words has them together with its u.
    pub word: Ownership,
    /// Whose order k it has.
    pub order: Ownership,
    pub examples: &'static [Example],
    /// What its Export dialog offers.
    pub exports: &'static [&'static str],
    pub parts: &'static [Part],
    pub can_hide_values: bool,
}

impl PartialEq for Descriptor {
    fn eq(&self, other: &Self) -> bool {
        self.route == other.route
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ownership {
    /// The view has no such thing.
    Absent,
    Own,
    /// It is the same in all the views that say so.
    Shared,
}

/// What an example shows, as a prose template, and the keys of a link that shows it.
pub type Example = (&'static str, &'static str);

/// A piece of a view that a link can open on.
#[derive(Debug)]
pub struct Part {
    /// Its name in links, and its element's `data-part`.
    pub name: &'static str,
    pub title: &'static str,
    /// It stays behind its heading until it is unfolded.
    pub is_fold: bool,
}

impl Part {
    pub const fn plain(name: &'static str, title: &'static str) -> Self {
        Self {
            name,
            title,
            is_fold: false,
        }
    }

    pub const fn fold(name: &'static str, title: &'static str) -> Self {
        Self {
            name,
            title,
            is_fold: true,
        }
    }
}

/// What has changed under a view's selections and settings. Those that name something that is gone must go too.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Lapse {
    /// k is another.
    Order,
    /// The player or the main table was sent to another place.
    Moved,
    /// The values were hidden, or shown again.
    Hiding,
    /// What the view is about was edited, or is read otherwise.
    Edited,
    /// Another text took its place.
    Replaced,
}

/// One view's own state. It gets no access to that of any other view.
pub trait ViewState: Keyed + Clone + Debug + PartialEq {
    type Action: Clone + Debug + PartialEq + 'static;

    const DESCRIPTOR: &'static Descriptor;

    /// What the action means to the Back button.
    fn change(action: &Self::Action) -> Change;

    /// An action that changes the subject must also forget the selections that this ends.
    fn apply(&mut self, action: Self::Action, common: &mut Common);

    fn lapse(&mut self, lapse: Lapse);

    /// Gives the view something worth seeing when it is reached by its tab. Opening a link never calls this. The
    /// subject has the shared word by now, and `as_left` is the subject when the view was last on show.
    fn enter(&mut self, _subject: &mut Subject, _as_left: Option<&Subject>) {}

    /// Decides anew what its texts are, after they were changed from those of `before`.
    fn sort_texts(&mut self, _subject: &mut Subject, _before: &Subject) {}

    /// Takes in a text that was opened or pasted for this field.
    fn import(&mut self, field: Field, content: Content, common: &mut Common) {
        let (Content::Word(text)
        | Content::List(text)
        | Content::Expression(text)
        | Content::Automaton(text, _)) = content;
        common.subject.set(field, text);
    }

    /// Whether one of the descriptor's parts is on the page now.
    fn has_part(&self, _name: &str, _common: &Common) -> bool {
        true
    }

    /// Whether the state has something for a fold, such as a text in one of its fields. It opens when this comes true.
    fn wants_fold(&self, _name: &str, _common: &Common) -> bool {
        false
    }

    /// Drops the work that the view keeps but does not show, since a link must not have it.
    fn drop_unseen(&mut self, _common: &mut Common) {}

    /// Makes way for a link. The work that the view keeps but does not show must stay.
    fn clear(&mut self, common: &mut Common) {
        (*self, *common) = (Self::default(), Common::new(Self::DESCRIPTOR));
    }

    /// Follows [`Self::clear`] when Back or a reload, and no link, has filled the screen again.
    fn resume(&mut self, _common: &Common) {}
}

/// Any view's own state, whatever its type. The methods are those of [`ViewState`].
pub trait AnyViewState: AnyKeyed + Debug {
    fn lapse(&mut self, lapse: Lapse);
    fn enter(&mut self, subject: &mut Subject, as_left: Option<&Subject>);
    fn sort_texts(&mut self, subject: &mut Subject, before: &Subject);
    fn import(&mut self, field: Field, content: Content, common: &mut Common);
    fn has_part(&self, name: &str, common: &Common) -> bool;
    fn wants_fold(&self, name: &str, common: &Common) -> bool;
    fn clear(&mut self, common: &mut Common);
    fn resume(&mut self, common: &Common);
    /// A copy of the screen, after [`ViewState::drop_unseen`].
    fn as_seen(&self, common: &Common) -> Box<AnyScreen>;
}

impl<V: ViewState> AnyViewState for V {
    fn lapse(&mut self, lapse: Lapse) {
        ViewState::lapse(self, lapse);
    }

    fn enter(&mut self, subject: &mut Subject, as_left: Option<&Subject>) {
        ViewState::enter(self, subject, as_left);
    }

    fn sort_texts(&mut self, subject: &mut Subject, before: &Subject) {
        ViewState::sort_texts(self, subject, before);
    }

    fn import(&mut self, field: Field, content: Content, common: &mut Common) {
        ViewState::import(self, field, content, common);
    }

    fn has_part(&self, name: &str, common: &Common) -> bool {
        ViewState::has_part(self, name, common)
    }

    fn wants_fold(&self, name: &str, common: &Common) -> bool {
        ViewState::wants_fold(self, name, common)
    }

    fn clear(&mut self, common: &mut Common) {
        ViewState::clear(self, common);
    }

    fn resume(&mut self, common: &Common) {
        ViewState::resume(self, common);
    }

    fn as_seen(&self, common: &Common) -> Box<AnyScreen> {
        let mut screen = Box::new(Screen {
            common: common.clone(),
            own: self.clone(),
        });
        screen.own.drop_unseen(&mut screen.common);
        screen
    }
}
