//! [`Screen`]: the state of one view, which is all that the view shows.
//!
//! Its [`Common`] half has the same form in every view, and its other half is the view's own [`ViewState`]. An action
//! gets one screen and nothing else, so no view can change another. [`keys`] writes a screen as the keys of a link.

#[macro_use]
mod key;

mod action;
pub(crate) mod escape;
pub mod keys;
mod subject;
mod view;

use piecewise_core::internal::MOST_DIGITS;
use std::ops::Deref;

use piecewise_core::notation::Options;
use piecewise_input::import::Content;

pub use action::{Action, Change, Handover, PageAction};
pub use key::{AnyKeyed, Key, Keyed, MEASURES, SWITCH};
pub use subject::{ALPHABET, Field, Subject, T, TypedWord, U, V, W};
use view::AnyViewState;
pub use view::{Descriptor, Example, Lapse, Ownership, Part, ViewState};

#[derive(Clone, Debug, PartialEq)]
pub struct Screen<Own: ?Sized> {
    pub common: Common,
    pub own: Own,
}

/// The screen of any view. The work is done on this type, so that the program has it once and not once a view.
pub type AnyScreen = Screen<dyn AnyViewState>;

/// What the state of every view has. It dereferences to its subject.
#[derive(Clone, Debug, PartialEq)]
pub struct Common {
    pub descriptor: &'static Descriptor,
    pub subject: Subject,
    pub position: Position,
    /// The names of the open folds, in the descriptor's order.
    pub unfolded: Vec<&'static str>,
    pub hides_values: bool,
}

/// Where the user is within a view. It means nothing for another word.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Position {
    /// The player's step. In the `word` view, `None` means that no player is open.
    pub step: Option<usize>,
    /// Where the view's main table or row starts.
    pub from: Option<usize>,
    /// The same in decimal digits, if it is too large for that, as in a word that is not written out.
    pub far_from: Option<String>,
    pub page: Option<u64>,
    /// The part of the view that a link opens on.
    pub part: Option<String>,
}

impl Position {
    pub fn start_in_digits(&self) -> Option<String> {
        self.from
            .map(|from| from.to_string())
            .or(self.far_from.clone())
    }

    /// Fails if these are no digits, or more than any word's length has.
    pub fn start_at(&mut self, digits: &str) -> Option<()> {
        let from = digits.parse::<u32>().ok().map(|from| from as usize);
        let is_far = (1..=MOST_DIGITS).contains(&digits.len())
            && digits.bytes().all(|byte| byte.is_ascii_digit());
        (self.from, self.far_from) = match from {
            Some(_) => (from, None),
            None => (None, Some(is_far.then(|| digits.into())?)),
        };
        Some(())
    }
}

impl Keyed for Position {
    const KEYS: &[Key<Self>] = &[
        optional!("step", step),
        Key {
            name: "from",
            write: Self::start_in_digits,
            read: Self::start_at,
        },
        optional!("page", page),
        optional!("show", part),
    ];
}

/// How the page is laid out for its audience, whichever view is on show.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Display {
    /// The compact layout for an iframe.
    pub embedded: bool,
    pub presenting: bool,
    /// The view is a slide's figure. The deck moves its steps, so it has no player, and hidden values wait for the
    /// slide's question. No link holds this.
    pub on_slide: bool,
    /// It is laid out for paper, where nothing can be typed or pressed.
    pub in_handout: bool,
    /// The view is a figure of an embedded lesson, from which nothing may lead to a view that has the answers.
    pub in_embedded_lesson: bool,
}

impl Keyed for Display {
    const KEYS: &[Key<Self>] = &[
        choice!("embed", embedded, SWITCH),
        choice!("present", presenting, SWITCH),
    ];
}

impl Common {
    pub fn new(descriptor: &'static Descriptor) -> Self {
        Self {
            descriptor,
            subject: Subject::new(descriptor.fields),
            position: Position::default(),
            unfolded: Vec::new(),
            hides_values: false,
        }
    }

    fn folds(&self, is_chosen: &dyn Fn(&'static str) -> bool) -> Vec<&'static str> {
        let folds = self.descriptor.parts.iter().filter(|part| part.is_fold);
        folds
            .map(|part| part.name)
            .filter(|name| is_chosen(name))
            .collect()
    }
}

impl Deref for Common {
    type Target = Subject;

    fn deref(&self) -> &Subject {
        &self.subject
    }
}

impl<Own: ViewState> Default for Screen<Own> {
    fn default() -> Self {
        Self {
            common: Common::new(Own::DESCRIPTOR),
            own: Own::default(),
        }
    }
}

impl<Own: ViewState> Screen<Own> {
    /// The screen that a link's keys give, and a description of each key that could not be read.
    pub fn read(query: &str) -> (Self, Vec<String>) {
        let mut screen = Self::default();
        let damage = keys::read(&mut screen, query);
        (screen, damage)
    }

    pub fn after(&self, action: Action) -> Self {
        let mut next = self.clone();
        AnyScreen::apply(&mut next, action);
        next
    }

    pub fn after_own(&self, action: Own::Action) -> Self {
        let mut next = self.clone();
        next.own.apply(action, &mut next.common);
        AnyScreen::open_new_folds(&mut next, &AnyScreen::wanted_folds(self));
        next
    }
}

impl AnyScreen {
    pub fn apply(&mut self, action: Action) {
        match action {
            // An example comes with its own settings, which must not lapse with the text before it.
            Action::OpenExample(_) => self.take(action),
            _ => self.edit(&|screen| screen.take(action.clone())),
        }
    }

    pub fn import(&mut self, field: Field, content: Content, options: Options) {
        self.forget_position(Lapse::Replaced);
        if self.common.descriptor.word != Ownership::Absent {
            self.common.subject.options = options;
        }
        self.own.import(field, content, &mut self.common);
    }

    /// Changes the screen, and then what follows from that for its selections and its folds.
    pub fn edit(&mut self, change: &dyn Fn(&mut Self)) {
        let (before, wanted) = (self.common.clone(), self.wanted_folds());
        change(self);
        self.own.sort_texts(&mut self.common.subject, &before);
        self.end_selections(&before);
        self.open_new_folds(&wanted);
    }

    fn take(&mut self, action: Action) {
        let Common {
            subject,
            position,
            descriptor,
            ..
        } = &mut self.common;
        match action {
            Action::Type(field, text) | Action::Replace(field, text) => subject.set(field, text),
            Action::Reread(field, readings) => {
                if let Some(text) = subject.get(field) {
                    subject.set(field, text.with(readings));
                }
            }
            Action::OpenExample(example) => {
                subject.options = Options::default();
                for &field in descriptor
                    .fields
                    .iter()
                    .filter(|field| field.is_secondary())
                {
                    subject.reset(field);
                }
                self.forget_position(Lapse::Replaced);
                keys::read(self, example);
            }
            Action::SetOptions(options) if descriptor.word != Ownership::Absent => {
                (subject.options, subject.is_example) = (options, false)
            }
            Action::SetOrder(k) if descriptor.order != Ownership::Absent => subject.k = k,
            Action::Step(step) => {
                position.step = Some(step);
                self.own.lapse(Lapse::Moved);
            }
            Action::ScrollTo(from) => {
                (position.from, position.far_from) = (Some(from), None);
                self.own.lapse(Lapse::Moved);
            }
            Action::OpenOn(part) => position.part = part,
            Action::Unfold(name, is_open) => {
                let common = &self.common;
                let is_unfolded = |fold| {
                    if fold == name {
                        is_open
                    } else {
                        common.unfolded.contains(&fold)
                    }
                };
                self.common.unfolded = common.folds(&is_unfolded);
            }
            Action::HideValues(hides_values) if descriptor.can_hide_values => {
                position.step = None;
                self.common.hides_values = hides_values;
                self.own.lapse(Lapse::Hiding);
            }
            Action::SetOptions(_)
            | Action::SetOrder(_)
            | Action::HideValues(_)
            | Action::Page(_) => {}
        }
    }

    pub fn forget_position(&mut self, lapse: Lapse) {
        self.common.position = Position::default();
        self.own.lapse(lapse);
    }

    /// Forgets the selections and settings whose object is gone, now that the subject is no longer that of `before`.
    fn end_selections(&mut self, before: &Subject) {
        let subject = &self.common.subject;
        let texts = subject.texts.iter().zip(&before.texts);
        let mut changed = texts
            .filter(|(new, old)| !new.0.is_secondary() && new.1 != old.1)
            .peekable();
        let is_edited = changed.peek().is_some() || subject.options != before.options;
        let is_replaced = changed.any(|(new, old)| !is_edit(&old.1, &new.1));
        if subject.k != before.k {
            self.own.lapse(Lapse::Order);
        }
        if is_edited {
            self.forget_position(if is_replaced {
                Lapse::Replaced
            } else {
                Lapse::Edited
            });
        }
    }

    /// The folds that the rest of the state has something for. A link needs no key to open these.
    fn wanted_folds(&self) -> Vec<&'static str> {
        let common = &self.common;
        common.folds(&|name| {
            common.position.part.as_deref() == Some(name) || self.own.wants_fold(name, common)
        })
    }

    fn open_new_folds(&mut self, wanted_before: &[&str]) {
        let (wanted, common) = (self.wanted_folds(), &self.common);
        let is_new = |name| wanted.contains(&name) && !wanted_before.contains(&name);
        self.common.unfolded =
            common.folds(&|name| common.unfolded.contains(&name) || is_new(name));
    }

    /// The parts that are on the page now.
    pub fn parts(&self) -> Vec<&'static Part> {
        let parts = self.common.descriptor.parts.iter();
        parts
            .filter(|part| self.own.has_part(part.name, &self.common))
            .collect()
    }
}

/// Whether `new` may have come from `old` by one insertion or deletion that kept some of it.
pub fn is_edit(old: &str, new: &str) -> bool {
    let ends = |text: &str| [text.chars().next(), text.chars().next_back()];
    let ([old_first, old_last], [new_first, new_last]) = (ends(old), ends(new));
    old_first == new_first || old_last == new_last
}
