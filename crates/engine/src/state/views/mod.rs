//! The list of views. Each has a file here, with its state, its actions and its link keys.
//!
//! To add a view, write such a file and give it a line in `views!` below, which generates [`View`], [`ViewAction`]
//! and [`Views`].

pub use crate::views::blocks::state as blocks;
pub use crate::views::class::state as class;
pub use crate::views::compare::state as compare;
pub use crate::views::language::state as language;
pub use crate::views::learn::state as learn;
pub use crate::views::list::state as list;
pub use crate::views::longest::state as longest;
pub use crate::views::paper::state as paper;
pub use crate::views::word::state as word;

use super::key::{AnyKeyed, Field};
use super::shared::{Change, Position, Subject, ViewState};

/// Each line has a view's title, its route (which is also its module), its state and its actions.
macro_rules! views {
    ($($view:ident: $route:ident::{$state:ident, $action:ident},)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum View {
            $($view,)*
        }

        impl View {
            pub const ALL: &[Self] = &[$(Self::$view,)*];

            pub fn title(self) -> &'static str {
                [$(stringify!($view),)*][self as usize]
            }

            pub(super) fn enter(self, subject: &mut Subject) {
                [$($route::$state::enter,)*][self as usize](subject);
            }

            pub(super) fn leave(self, subject: &mut Subject) {
                [$($route::$state::leave,)*][self as usize](subject);
            }

            /// The texts that are typed in this view alone.
            pub(super) fn fields(self) -> &'static [Field] {
                [$($route::$state::FIELDS,)*][self as usize]
            }

            /// The view's name in links.
            pub fn route(self) -> &'static str {
                [$(stringify!($route),)*][self as usize]
            }
        }

        /// An action of one view.
        #[derive(Clone, Debug, PartialEq)]
        pub enum ViewAction {
            $($view($route::$action),)*
        }

        $(impl From<$route::$action> for ViewAction {
            fn from(action: $route::$action) -> Self {
                Self::$view(action)
            }
        })*

        impl ViewAction {
            pub(super) fn view(&self) -> View {
                match self {
                    $(Self::$view(_) => View::$view,)*
                }
            }

            pub(super) fn change(&self) -> Change {
                match self {
                    $(Self::$view(action) => $route::$state::change(action),)*
                }
            }
        }

        /// The states of all views, so that each is as it was left.
        #[derive(Clone, Debug, Default, PartialEq)]
        pub struct Views {
            $(pub $route: $route::$state,)*
        }

        impl Views {
            pub(super) fn parts(&self) -> Vec<&dyn AnyKeyed> {
                vec![$(&self.$route,)*]
            }

            pub(super) fn parts_mut(&mut self) -> Vec<&mut dyn AnyKeyed> {
                vec![$(&mut self.$route,)*]
            }

            pub(super) fn apply(&mut self, action: ViewAction, subject: &mut Subject, position: &mut Position) {
                match action {
                    $(ViewAction::$view(action) => self.$route.apply(action, subject, position),)*
                }
            }

            pub(super) fn forget_position(&mut self) {
                $(self.$route.forget_position();)*
            }

            pub(super) fn adopt(&mut self, view: View, lesson: &Self) {
                match view {
                    $(View::$view => self.$route.adopt(&lesson.$route),)*
                }
            }
        }
    };
}

views! {
    Word: word::{WordState, WordAction},
    Blocks: blocks::{BlocksState, BlocksAction},
    Compare: compare::{CompareState, CompareAction},
    Class: class::{ClassState, ClassAction},
    Longest: longest::{LongestState, LongestAction},
    List: list::{ListState, ListAction},
    Learn: learn::{LearnState, LearnAction},
    Language: language::{LanguageState, LanguageAction},
    Paper: paper::{PaperState, PaperAction},
}

impl View {
    /// Whether a teacher can hide its values.
    pub fn can_hide_values(self) -> bool {
        matches!(
            self,
            Self::Word | Self::Blocks | Self::Compare | Self::Language
        )
    }
}
