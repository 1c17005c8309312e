//! The `language` view's state: the fields that give a language, and how `+` and an automaton's labels are read.

use piecewise_core::internal::Plus;

use crate::state::State;
use crate::state::key::{Field, Key, Keyed};
use crate::state::shared::{Change, Position, Subject, ViewState};
use crate::views::language::source::LanguageOptions;
use crate::views::language::verdict::VerdictQuery;
use piecewise_input::files::att::Labels;
use piecewise_input::text::Text;

pub const EXPRESSION: Field = Field::language("l", "↑(aba | bab)");
/// Letters of the alphabet, beyond those that occur.
pub const ALPHABET: Field = Field::word("alphabet", "");
/// AT&T text. Unless it is empty, it takes the expression's place.
pub const AUTOMATON: Field = Field::language("automaton", "");
/// A word to trace.
pub const TRIED: Field = Field::word("try", "");
/// The inputs of every query about the language.
pub const SOURCES: [Field; 3] = [EXPRESSION, ALPHABET, AUTOMATON];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LanguageState {
    pub source: LanguageOptions,
}

#[derive(Clone, Debug, PartialEq)]
pub enum LanguageAction {
    Choose(LanguageOptions),
    /// Shows an automaton, given as AT&T text, in the expression's place.
    Open(Text, Labels),
    /// Shows an expression, and clears the automaton.
    Express(Text),
}

/// The question that the view asks.
pub fn decide(state: &State) -> VerdictQuery {
    VerdictQuery {
        source: state.views.language.source,
        measure: state.views.word.measure,
        k: state.order(),
    }
}

impl Keyed for LanguageState {
    const KEYS: &[Key<Self>] = &[
        choice!(
            "plus",
            source.plus,
            [
                ("auto", Plus::Likeliest),
                ("union", Plus::Union),
                ("repeat", Plus::Repetition)
            ]
        ),
        choice!(
            "labels",
            source.labels,
            [
                ("letters", Labels::Letters),
                ("words", Labels::Words),
                ("numbers", Labels::Numbers),
                ("choices", Labels::Choices)
            ]
        ),
    ];
}

impl ViewState for LanguageState {
    type Action = LanguageAction;
    const FIELDS: &[Field] = &[EXPRESSION, ALPHABET, AUTOMATON, TRIED];

    fn change(action: &LanguageAction) -> Change {
        match action {
            LanguageAction::Choose(_) => Change::Edit,
            _ => Change::Jump,
        }
    }

    fn apply(&mut self, action: LanguageAction, subject: &mut Subject, _: &mut Position) {
        match action {
            LanguageAction::Choose(source) => self.source = source,
            LanguageAction::Open(text, labels) => {
                self.source.labels = labels;
                subject.set(AUTOMATON, text);
                subject.set(ALPHABET, ALPHABET.default_text());
            }
            LanguageAction::Express(text) => {
                subject.set(AUTOMATON, AUTOMATON.default_text());
                subject.set(EXPRESSION, text);
            }
        }
    }

    fn adopt(&mut self, lesson: &Self) {
        self.clone_from(lesson);
    }
}
