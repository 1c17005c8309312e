//! The state of the figures that a lesson or a result of the paper takes from other views.

use super::blocks::state::{BlocksAction, BlocksState};
use super::class::state::{ClassAction, ClassState, FORBIDDEN, REQUIRED};
use super::compare::state::{CompareAction, CompareState};
use super::language::state::{AUTOMATON, EXPRESSION, LanguageAction, LanguageState, TRIED};
use super::longest::state::{LongestAction, LongestState};
use super::word::state::{WordAction, WordState};
use crate::screen::{
    ALPHABET, AnyKeyed, Change, Common, Descriptor, Key, Keyed, Lapse, Ownership, Subject, T, U, V,
    ViewState, W,
};

/// Figures have no tab. They have the fields of all the views that they come from, with texts of their own.
const DESCRIPTOR: Descriptor = Descriptor {
    title: "",
    route: "",
    purpose: "",
    question: "",
    fields: &[
        U, V, T, W, REQUIRED, FORBIDDEN, EXPRESSION, ALPHABET, AUTOMATON, TRIED,
    ],
    file_field: None,
    open_document: None,
    word: Ownership::Own,
    order: Ownership::Own,
    examples: &[],
    exports: &[],
    parts: &[],
    can_hide_values: true,
};

macro_rules! figure_states {
    ($($view:ident: $field:ident::{$state:ident, $action:ident},)*) => {
        /// A state of its own for each view that has figures, apart from the one that the view itself has.
        #[derive(Clone, Debug, Default, PartialEq)]
        pub struct FigureStates {
            $(pub $field: $state,)*
        }

        #[derive(Clone, Debug, PartialEq)]
        pub enum FigureAction {
            $($view($action),)*
        }

        impl Keyed for FigureStates {
            const KEYS: &[Key<Self>] = &[];

            fn inner(&self) -> Vec<&dyn AnyKeyed> {
                vec![$(&self.$field,)*]
            }

            fn inner_mut(&mut self) -> Vec<&mut dyn AnyKeyed> {
                vec![$(&mut self.$field,)*]
            }
        }

        impl ViewState for FigureStates {
            type Action = FigureAction;

            const DESCRIPTOR: &'static Descriptor = &DESCRIPTOR;

            fn change(action: &FigureAction) -> Change {
                match action {
                    $(FigureAction::$view(action) => $state::change(action),)*
                }
            }

            fn apply(&mut self, action: FigureAction, common: &mut Common) {
                let measure = self.word.measure;
                match action {
                    $(FigureAction::$view(action) => self.$field.apply(action, common),)*
                }
                // One key holds the measure of both.
                match self.word.measure == measure {
                    true => self.word.measure = self.language.measure,
                    false => self.language.measure = self.word.measure,
                }
            }

            fn sort_texts(&mut self, subject: &mut Subject, before: &Subject) {
                $(self.$field.sort_texts(subject, before);)*
            }

            fn lapse(&mut self, lapse: Lapse) {
                $(self.$field.lapse(lapse);)*
            }
        }
    };
}

figure_states! {
    Word: word::{WordState, WordAction},
    Blocks: blocks::{BlocksState, BlocksAction},
    Class: class::{ClassState, ClassAction},
    Compare: compare::{CompareState, CompareAction},
    Language: language::{LanguageState, LanguageAction},
    Longest: longest::{LongestState, LongestAction},
}
