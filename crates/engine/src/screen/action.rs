//! The actions that any view takes. Those of one view alone are defined in its `state.rs`.

use piecewise_core::notation::Options;
use piecewise_input::import::Content;
use piecewise_input::readings::Readings;
use piecewise_input::text::Text;

use super::{Descriptor, Field, TypedWord, U};

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// A field was edited.
    Type(Field, Text),
    /// A field was filled in one go, as by a large paste.
    Replace(Field, Text),
    /// Another reading was chosen for a field's text.
    Reread(Field, Readings),
    /// Opens one of the view's examples, given as a link's keys.
    OpenExample(&'static str),
    SetOptions(Options),
    SetOrder(Option<u32>),
    /// Moves the player to a step.
    Step(usize),
    /// Scrolls the view's main table or row to an index.
    ScrollTo(usize),
    /// Names the part of the view that a link opens on.
    OpenOn(Option<String>),
    /// Opens a fold, or closes it.
    Unfold(&'static str, bool),
    HideValues(bool),
    /// It reaches beyond the view, so the whole state takes it, and no screen does.
    Page(PageAction),
}

#[derive(Clone, Debug, PartialEq)]
pub enum PageAction {
    /// Goes to a view by its tab.
    Show(&'static Descriptor),
    Open(Handover),
    /// Puts a text, which is to be read with these options, into this field. If the view on show takes no file of
    /// that kind, the first view that does gets the text.
    Import(Field, Content, Options),
    /// Goes back to the word that was set aside for an example.
    RestoreWord,
    Embed(bool),
    Present(bool),
}

/// All that one view gives another. It opens as a link does, so whatever it leaves out takes its default, and no
/// option that was left on can change what it means.
#[derive(Clone, Debug, PartialEq)]
pub struct Handover {
    pub view: &'static Descriptor,
    pub texts: Vec<(Field, Text)>,
    pub options: Options,
    /// The rest, as a link's keys.
    pub keys: String,
}

impl Handover {
    pub fn new(view: &'static Descriptor, keys: String) -> Self {
        Self {
            view,
            texts: Vec::new(),
            options: Options::default(),
            keys,
        }
    }

    pub fn of_word(view: &'static Descriptor, word: TypedWord) -> Self {
        Self {
            view,
            texts: vec![(U, word.text)],
            options: word.options,
            keys: String::new(),
        }
    }
}

impl From<PageAction> for Action {
    fn from(action: PageAction) -> Self {
        Self::Page(action)
    }
}

impl From<Handover> for Action {
    fn from(handover: Handover) -> Self {
        PageAction::Open(handover).into()
    }
}

/// How much an action means to the Back button.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Change {
    /// A new place, to which Back returns.
    Jump,
    /// Typing: a run of these is one place.
    Edit,
    /// A closer look at the same place.
    Detail,
}

impl Action {
    pub fn change(&self) -> Change {
        match self {
            Self::Page(PageAction::Embed(_) | PageAction::Present(_)) => Change::Detail,
            Self::Page(_) | Self::OpenExample(_) | Self::Replace(..) => Change::Jump,
            Self::Type(..) | Self::SetOptions(_) | Self::Reread(..) => Change::Edit,
            _ => Change::Detail,
        }
    }
}
