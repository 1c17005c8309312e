//! The views. Each is a folder with its `state.rs`, which has its descriptor and its link keys, its queries and its
//! exports. A view joins the program by a line in `views!` below, in the order of the tabs.

pub mod figure_states;
pub mod parts;

use std::rc::Rc;

use crate::remote::Answerer;
use crate::screen::{AnyScreen, Change, Descriptor, Screen, U, ViewState, keys};

// These are not declared by the macro, since rustfmt would not find them there.
pub mod blocks;
pub mod class;
pub mod compare;
pub mod language;
pub mod learn;
pub mod list;
pub mod longest;
pub mod paper;
pub mod word;

/// Whether a word is one that some view offers among its examples, and so not the user's own.
pub fn is_an_example(text: &str) -> bool {
    let examples = View::ALL.iter().flat_map(|view| view.descriptor().examples);
    let mut words = examples
        .flat_map(|example| example.1.split('&'))
        .filter_map(|key| key.strip_prefix("u="));
    text == U.default
        || words.any(|word| word.len() >= text.len() && keys::unescape(word).0 == text)
}

macro_rules! views {
    ($($view:ident: $folder:ident::$state:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum View {
            $($view,)*
        }

        impl View {
            pub const ALL: &[Self] = &[$(Self::$view,)*];

            pub fn descriptor(self) -> &'static Descriptor {
                [$($folder::state::$state::DESCRIPTOR,)*][self as usize]
            }
        }

        /// An action of one view alone.
        #[derive(Clone, Debug, PartialEq)]
        pub enum ViewAction {
            $($view(<$folder::state::$state as ViewState>::Action),)*
        }

        impl ViewAction {
            pub fn view(&self) -> View {
                match self {
                    $(Self::$view(_) => View::$view,)*
                }
            }

            pub fn change(&self) -> Change {
                match self {
                    $(Self::$view(action) => $folder::state::$state::change(action),)*
                }
            }
        }

        $(impl Listed for $folder::state::$state {
            fn screen(screens: &Screens) -> &Screen<Self> {
                &screens.$folder
            }

            fn listed(action: Self::Action) -> ViewAction {
                ViewAction::$view(action)
            }
        })*

        /// The screens of all views, so that each is as it was left.
        #[derive(Clone, Debug, Default, PartialEq)]
        pub struct Screens {
            $($folder: Rc<Screen<$folder::state::$state>>,)*
        }

        impl Screens {
            pub fn get(&self, view: View) -> &AnyScreen {
                match view {
                    $(View::$view => &*self.$folder,)*
                }
            }

            pub(crate) fn get_mut(&mut self, view: View) -> &mut AnyScreen {
                match view {
                    $(View::$view => Rc::<Screen<$folder::state::$state>>::make_mut(&mut self.$folder),)*
                }
            }

            pub(crate) fn apply(&mut self, action: ViewAction) {
                match action {
                    $(ViewAction::$view(action) => self.$folder = self.$folder.after_own(action).into(),)*
                }
            }
        }

        /// How a worker answers the query of this name, whichever view asks it.
        pub fn answerer(name: &str) -> Option<Answerer> {
            crate::remote::answerer(name)$(.or_else(|| $folder::answerer(name)))*
        }
    };
}

views! {
    Word: word::WordState,
    Blocks: blocks::BlocksState,
    Class: class::ClassState,
    Compare: compare::CompareState,
    Language: language::LanguageState,
    Longest: longest::LongestState,
    List: list::ListState,
    Paper: paper::PaperState,
    Learn: learn::LearnState,
}

/// The state of a view that has a tab.
pub trait Listed: ViewState {
    fn screen(screens: &Screens) -> &Screen<Self>;
    fn listed(action: Self::Action) -> ViewAction;
}

impl View {
    /// The view that a bare address opens, and that takes any word.
    pub const FIRST: Self = Self::ALL[0];

    pub fn route(self) -> &'static str {
        self.descriptor().route
    }

    pub fn named(route: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|view| view.route() == route)
    }
}
